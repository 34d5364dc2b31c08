"""Probability, cut sets and importance against closed forms and exact enumeration."""

import math
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hozen.errors import InputError
from hozen.faulttree import FaultTree, Gate, Limits, TooLargeError, analyse
from hozen.faulttree.solver import Solver

CHANCES = {"A": 0.1, "B": 0.2, "C": 0.3}


def test_event_in_every_cut_set_has_infinite_risk_reduction_worth():
    gates = {"T": Gate("and", ("A", "G")), "G": Gate("or", ("B", "C"))}
    found = analyse(FaultTree(gates, CHANCES))
    assert found.probability == pytest.approx(0.1 * (1 - 0.8 * 0.7))
    event = found.events["A"]
    assert (event.fv, event.raw, event.rrw) == pytest.approx((1, 10, math.inf))


def test_fussell_vesely_is_the_share_of_the_exact_probability_that_goes():
    gates = {"T": Gate("or", ("A", "G")), "G": Gate("and", ("B", "C"))}
    found = analyse(FaultTree(gates, CHANCES))
    assert found.probability == pytest.approx(0.154)
    event = found.events["B"]
    assert event.fv == pytest.approx((0.154 - 0.1) / 0.154) == pytest.approx(0.350649, abs=1e-6)
    assert event.c_fv(loss=1000, maintenance_cost=20) == pytest.approx(50 * event.fv)
    assert event.a_raw == pytest.approx(0.2 * 0.37 / 0.154)


@st.composite
def trees(draw, chances, kinds):
    events = {f"e{index}": draw(chances) for index in range(draw(st.integers(2, 7)))}
    gates = {}
    for index in range(draw(st.integers(1, 9))):
        kind, names = draw(st.sampled_from(kinds)), [*reversed(gates), *events]
        least, most = {"not": (1, 1), "true": (0, 0), "false": (0, 0)}.get(kind, (2, 4))
        inputs = draw(st.lists(st.sampled_from(names), min_size=least, max_size=most, unique=True))
        minimum = draw(st.integers(1, len(inputs))) if kind == "atleast" else 0
        gates[f"g{index}"] = Gate(kind, inputs, minimum)
    unused = [name for name in gates if all(name not in gate.inputs for gate in gates.values())]
    gates["top"] = Gate(draw(st.sampled_from(["and", "or"])), unused)
    return FaultTree(gates, events)


def occurs(tree, failed):
    state = {name: name in failed for name in tree.events}
    for name, gate in tree.gates.items():
        count = sum(state[item] for item in gate.inputs)
        state[name] = {
            "and": count == len(gate.inputs),
            "or": count > 0,
            "atleast": count >= gate.minimum,
            "xor": count % 2 == 1,
            "not": count == 0,
            "true": True,
            "false": False,
        }[gate.kind]
    return state[tree.top]


def solutions(tree):
    states = product([False, True], repeat=len(tree.events))
    sets = (frozenset(n for n, on in zip(tree.events, s, strict=True) if on) for s in states)
    return [failed for failed in sets if occurs(tree, failed)]


def exact_probability(tree, sets, **changed):
    chances = {name: Fraction(p) for name, p in (tree.events | changed).items()}
    return sum(math.prod(p if n in one else 1 - p for n, p in chances.items()) for one in sets)


def assert_matches_enumeration(tree, absolute):
    found, sets = analyse(tree, listed=100), solutions(tree)
    top = exact_probability(tree, sets)
    assert found.probability == pytest.approx(float(top), rel=1e-12, abs=0)
    minimal = [one for one in sets if not any(other < one for other in sets)]
    assert sorted(one.events for one in found.most_probable) == sorted(
        tuple(sorted(one)) for one in minimal
    )
    orders = [len(one) for one in minimal]
    assert found.cut_sets_by_order == tuple(map(orders.count, range(max(orders, default=-1) + 1)))
    assert [one.probability for one in analyse(tree, listed=2).most_probable] == pytest.approx(
        [one.probability for one in found.most_probable[:2]], rel=1e-9, abs=0
    )
    for name, event in found.events.items():
        without, certain = (exact_probability(tree, sets, **{name: state}) for state in (0, 1))
        assert event.birnbaum == pytest.approx(float(certain - without), rel=1e-8, abs=absolute)
        if top:
            assert event.fv == pytest.approx(float(1 - without / top), rel=1e-8, abs=absolute)
            assert event.raw == pytest.approx(float(certain / top), rel=1e-12, abs=0)
            assert event.rrw == pytest.approx(float(top / without) if without else math.inf)
        else:
            assert not math.isfinite(event.fv)


@settings(max_examples=150)
@given(
    trees(
        st.sampled_from([0, 0.02, 0.1, 0.37, 0.5, 0.9, 1]),
        ["and", "or", "atleast", "not", "xor"] * 3 + ["true", "false"],
    )
)
def test_any_small_tree_agrees_with_enumeration(tree):
    assert_matches_enumeration(tree, absolute=1e-12)


@settings(max_examples=100)
@given(trees(st.sampled_from([1e-15, 3e-15, 1e-7, 0.3, 1 - 1e-12]), ["and", "or", "atleast"]))
def test_extreme_probabilities_keep_their_digits_in_every_measure(tree):
    assert_matches_enumeration(tree, absolute=0)


@settings(max_examples=150)
@given(
    trees(st.sampled_from([0, 0.1, 0.37, 1]), ["and", "or", "atleast", "not", "xor", "true"]),
    st.sampled_from([1, 20, 300]),
)
def test_the_slopes_that_price_a_plan_agree_with_enumeration(tree, cases):
    sets, chances = solutions(tree), np.random.default_rng(1).random((len(tree.events), cases))
    chances[:, -1] = list(tree.events.values())
    tops, slopes = Solver(tree).slopes(chances)
    ends = [[exact_probability(tree, sets, **{n: state}) for state in (0, 1)] for n in tree.events]
    assert tops[-1] == pytest.approx(float(exact_probability(tree, sets)), abs=1e-12)
    assert slopes[:, -1] == pytest.approx([float(high - low) for low, high in ends], abs=1e-12)


def test_importance_hidden_behind_a_likely_event_is_not_lost_to_subtraction():
    gates = {
        "T": Gate("or", ("G", "H")),
        "G": Gate("and", ("B", "C", "D")),
        "H": Gate("atleast", ("C", "D", "E", "F"), 3),
    }
    chances = {"B": 1e-15, "C": 0.5, "D": 0.5, "E": 1 - 1e-15, "F": 1 - 1e-15}
    assert_matches_enumeration(FaultTree(gates, chances), absolute=0)


def test_counts_beyond_64_bits_are_exact():
    gates = {f"g{i}": Gate("or", [f"e{i}.{j}" for j in range(3)]) for i in range(50)}
    events = {name: 0.5 for gate in gates.values() for name in gate.inputs}
    found = analyse(FaultTree(gates | {"T": Gate("and", gates)}, events))
    assert found.cut_sets == found.cut_sets_by_order[50] == 3**50


def test_a_chain_deeper_than_the_recursion_limit_is_solved():
    depth = 3000
    gates = {f"g{i}": Gate("or", (f"e{i}", f"g{i + 1}")) for i in range(depth)}
    events = {f"e{i}": 1e-15 for i in range(depth)} | {f"g{depth}": 0}
    found = analyse(FaultTree(gates, events))
    assert found.probability == pytest.approx(depth * 1e-15, rel=1e-9, abs=0)
    assert found.cut_sets_by_order == (0, depth + 1)


def test_the_library_refuses_when_its_time_is_up():
    tree = FaultTree({"T": Gate("atleast", tuple(CHANCES), 2)}, CHANCES)
    with pytest.raises(TooLargeError, match="time limit"):
        analyse(tree, limits=Limits(seconds=1e-12))


@pytest.mark.parametrize(
    ("gates", "events", "message"),
    [
        ({"T": ["G"], "G": ["H"], "H": ["G", "A"]}, {"A": 0.1}, "cycle: (G -> H -> G|H -> G -> H)"),
        ({"T": ["A", "Z"]}, {"A": 0.1}, 'Undefined: "Z" .used by "T"'),
        ({"T": ["A"]}, {"A": 1.5}, '"A" is outside'),
        ({"T": ["A"]}, {"A": math.nan}, '"A" is outside'),
        ({"T": ["A"], "U": ["A"]}, {"A": 0.1}, 'unclear: no gate uses "T", "U"'),
        ({"T": ["A"]}, {"A": None}, 'No probability is given for "A"'),
        ({"T": ["A"]}, {"A": 0.1, "T": 0.1}, 'named "T"'),
    ],
)
def test_a_faulty_tree_is_refused_with_the_names_involved(gates, events, message):
    with pytest.raises(InputError, match=message):
        analyse(FaultTree({name: Gate("or", inputs) for name, inputs in gates.items()}, events))
