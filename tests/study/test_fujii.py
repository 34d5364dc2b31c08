"""The Fujii and Sekimura chapter, on its synthetic system."""

from pathlib import Path

import pandas as pd
import pytest

from hozen.study.fujii.selection import EXAMPLES, SIZE, chosen_policies, policies_by_rates
from hozen.study.fujii.synthetic import SYSTEM
from hozen.study.fujii.system import cut_sets
from hozen.study.fujii.tendencies import measure_tendencies, separation

DATA = Path(__file__).resolve().parents[2] / "data"


@pytest.fixture(scope="module")
def system():
    return SYSTEM.load(DATA)


@pytest.fixture(scope="module")
def chosen(system):
    return policies_by_rates(system)


def test_the_system_has_the_size_that_the_paper_states(system):
    counts = cut_sets(system).set_index("order")["cut_sets"]
    # A train has nine single and two double sets; then come signal, air and power.
    assert counts.to_dict() == {1: 3, 2: 9 * 9 + 3 * 3 * 3 + 4 * 4 + 3 * 3, 3: 2 * 9 * 2, 4: 2 * 2}
    assert (len(system.tree.events), counts.sum()) == (52, 176)  # section 3 of the paper


def test_a_raw_is_the_function_of_fv_that_the_chapter_derives(chosen):
    expected = chosen["probability"] + (1 - chosen["probability"]) * chosen["fv"]
    assert list(chosen["a_raw"]) == pytest.approx(list(expected))


def test_printed_rows_are_kept_apart_from_synthetic_ones(chosen):
    table = chosen_policies(chosen, EXAMPLES.load(DATA), SIZE.load(DATA))
    sizes = table.groupby(["basis", "data"]).size().to_dict()
    assert sizes == {("illustrated", "synthetic"): 52, ("restated", "printed"): 4}
    assert list(table["c_fv"][:4]) == [0.0038, 0.2322, 0.6889, 0.22]  # the paper's Table 1


def test_separation_counts_pairs_and_halves_ties():
    table = pd.DataFrame({"policy": ["a", "a", "b", "b"], "fv": [3.0, 2.0, 2.0, 1.0]})
    assert separation(table, "fv", ["a"]) == 3.5 / 4
    assert pd.isna(separation(table, "fv", ["c"]))


def test_verdicts_follow_the_numbers(chosen):
    costs = {"low": [9, 9, 10, 8], "base": [9, 9, 10, 8], "high": [9, 9, 7, 8]}
    curves = pd.DataFrame(
        {"rates": rates, "measure": measure, "expected_cost": cost, "unreliability": cost / 10}
        for rates, row in costs.items()
        for measure, cost in zip(["fv", "raw", "c_fv", "a_raw"], row, strict=True)
    ).assign(candidates=1)
    table = measure_tendencies(curves, chosen.assign(policy="inspect"))
    assert list(table["verdict"]) == ["partly", *["appears"] * 3, "absent", *["untested"] * 3]
