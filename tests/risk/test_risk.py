from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from hozen.errors import InputError
from hozen.risk import (
    CONSEQUENCE_LIMITS,
    Limits,
    consequence_scores,
    matrix_counts,
    matrix_position,
    risk_level,
    worst_rank,
)

ranks = st.sampled_from("ABC")


def test_a_range_includes_its_lower_limit_and_rank_a_has_no_end():
    rates = [0, 0.1499, 0.15, 0.2999, 0.3, 4, np.inf]
    assert "".join(Limits(0.15, 0.3).rank(rates)) == "CCBBAAA"  # Kiritani 2011, section 5.4


def test_scores_of_the_four_example_tasks():
    # Worked by hand: two fillings and two supplies, as in Kiritani 2011, Figs. 5-1 to 5-4.
    uses = [[1, 1, 0, 0], [1, 0, 1, 0], [0, 0, 1, 1], [0, 0, 0, 0]]
    scores = consequence_scores(uses, points=[1, 1, 3, 3], coefficients=[1.0, 1.4, 1.2, 0.6])
    assert scores == pytest.approx([2 / 7.2, 5.6 / 7.2, 1, 0])
    assert "".join(CONSEQUENCE_LIMITS.rank(scores)) == "CAAC"


def test_a_score_exactly_on_a_limit_takes_the_higher_rank():
    assert 11 * 0.6 / 10 < 0.66
    scores = consequence_scores([[11], [10]], coefficients=[0.6, 1.0])
    assert CONSEQUENCE_LIMITS.rank(scores)[0] == "A"


def test_an_event_that_needs_no_component_scores_zero():
    assert consequence_scores(np.zeros((2, 3))).tolist() == [0, 0]


@given(
    arrays(int, (5, 3), elements=st.integers(0, 50)).filter(np.any),
    arrays(int, 5, elements=st.sampled_from([6, 8, 10, 12, 14])),
    st.floats(1e-6, 1e6),
)
def test_ranks_agree_with_exact_fractions_in_any_unit_of_points(uses, tenths, points):
    exact = [Fraction(int(total)) for total in uses.sum(axis=1) * tenths]
    shares = [score / max(exact) for score in exact]
    expected = ["CBA"[(s >= Fraction("0.33")) + (s >= Fraction("0.66"))] for s in shares]
    scores = consequence_scores(uses, points, tenths / 10)
    assert CONSEQUENCE_LIMITS.rank(scores).tolist() == expected


@given(st.lists(st.lists(ranks, min_size=4, max_size=4), min_size=1))
def test_the_worst_rank_is_the_earliest_letter(events):
    assert worst_rank(events).tolist() == [min(row) for row in events]


def test_positions_and_risks_of_all_nine_cells():
    rows, columns = [["A"], ["B"], ["C"]], ["C", "B", "A"]
    # Kiritani 2011, Table B-1, and Shinoda 2009, Table C-1.
    assert matrix_position(rows, columns).tolist() == [[7, 8, 9], [4, 5, 6], [1, 2, 3]]
    assert risk_level(rows, columns).tolist() == [
        ["medium", "high", "high"],
        ["low", "medium", "high"],
        ["low", "low", "medium"],
    ]


@given(st.lists(st.tuples(ranks, ranks)))
def test_counts_are_laid_out_as_the_matrix_is_drawn(pairs):
    counts = matrix_counts([pair[0] for pair in pairs], [pair[1] for pair in pairs])
    assert counts.tolist() == [[pairs.count((row, column)) for column in "CBA"] for row in "ABC"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Limits(0.3, 0.15), "limit of B < limit of A"),
        (lambda: Limits(0, 0.15), "limit of B < limit of A"),
        (lambda: Limits(0.1, 0.2).rank([0.1, np.nan]), "negative or missing"),
        (lambda: Limits(0.1, 0.2).rank(-1), "negative or missing"),
        (lambda: worst_rank(["A", "D"]), '"D" is not a rank'),
        (lambda: worst_rank([]), "at least one event"),
        (lambda: risk_level("A", "AB"), '"AB" is not a rank'),
        (lambda: matrix_counts(["A", "B"], ["A", "B", "C"]), "one consequence for each"),
        (lambda: consequence_scores([1, 0]), "one row per component"),
        (lambda: consequence_scores([[1, -1]]), "not negative"),
        (lambda: consequence_scores([[1, 1]], points=[1, 2, 3]), "one value per task"),
        (lambda: consequence_scores([[1, 1]], coefficients=[1, 2]), "one value per component"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()
