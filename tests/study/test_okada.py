import math

import pytest

from hozen.paths import DATA
from hozen.study.okada import repair
from hozen.study.okada.settings import CASES


@pytest.fixture(scope="module")
def cases():
    return CASES.load(DATA)


def test_the_three_routes_agree(cases):
    routes = repair.three_routes(cases)
    assert routes["solved"].tolist() == pytest.approx(routes["formula"].tolist(), abs=1e-9)
    assert ((routes["simulated"] - routes["formula"]).abs() < 3 * routes["simulated_se"]).all()
    assert routes.equals(repair.three_routes(cases))


def test_equipment_that_cannot_be_repaired_has_its_own_reliability(cases):
    curve = repair.availability_by_success(cases).query("success == 0")
    assert curve["availability"].tolist() == pytest.approx([math.exp(-t) for t in curve["time"]])


def test_system_rate_stays_between_the_papers_limits(cases):
    rates = repair.system_rate_by_step(cases).groupby("step")["system_rate"]
    assert rates.first().tolist() == pytest.approx([1 - cases.success] * len(cases.steps))  # (12)
    assert rates.is_monotonic_increasing.all()
    assert rates.last().max() == pytest.approx(1)  # (13)


def test_repairs_without_damage_multiply_the_life_by_the_number_of_attempts(cases):
    lives = repair.mean_lives(cases).query("step == 0")
    assert lives["mean_life"].tolist() == pytest.approx((lives["lifetime_repairs"] + 1).tolist())
