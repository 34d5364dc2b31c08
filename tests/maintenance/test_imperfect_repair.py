import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

from hozen.errors import InputError
from hozen.maintenance import ImperfectRepair
from hozen.study.okada.independent import simulated

systems = st.builds(
    ImperfectRepair,
    rate=st.sampled_from([0.3, 1, 5]),
    success=st.sampled_from([0, 0.3, 0.9]),
    step=st.sampled_from([0, 1e-200, 1e-12, 1e-3, 0.019, 0.021, 1, 300]),
)


@pytest.mark.parametrize("step", [0, 1e-9, 0.01, 0.7, 5])
def test_formulas_solve_the_state_equations(step):
    rate, p, n = 1.3, 0.6, np.arange(70)
    rates = rate + n * step

    def slopes(_, states):  # Okada 1968, equations 6
        flow = rates * states[:70]
        return np.concatenate([np.append(0, p * flow[:-1]) - flow, (1 - p) * flow])

    times, start = np.array([0.2, 1, 3]), np.eye(140)[0]
    states = integrate.solve_ivp(slopes, (0, 3), start, "DOP853", times, rtol=1e-11, atol=1e-13).y
    working, abandoned = states[:70], states[70:]
    system = ImperfectRepair(rate, p, step)
    np.testing.assert_allclose(system.working(n[:, None], times), working, atol=1e-9)
    np.testing.assert_allclose(system.abandoned(n[:, None] + 1, times), abandoned, atol=1e-9)
    assert system.survival(times) == pytest.approx(working.sum(axis=0))
    assert system.hazard(times) == pytest.approx((1 - p) * rates @ working / working.sum(axis=0))
    assert system.expected_repairs(times) == pytest.approx(n @ (working + abandoned))


@pytest.mark.parametrize(("p", "step"), [(0.8, 0), (0.8, 0.5), (0.4, 3)])
def test_formulas_agree_with_a_simulation(p, step):
    system, runs = ImperfectRepair(1, p, step), simulated(p, step, 1.5, 100_000, seed=1)
    expected = {
        "working_2": system.working(2, 1.5),
        "abandoned_2": system.abandoned(2, 1.5),
        "availability": system.survival(1.5),
        "system_rate": system.hazard(1.5),
        "repairs": system.expected_repairs(1.5),
        "mean_life": system.mean_life(),
    }
    for name, value in expected.items():
        mean, error = runs[name]
        assert mean == pytest.approx(value, abs=4 * error + 1e-12), name


@given(systems, st.sampled_from([0, 1e-9, 0.5, 3, 40]))
def test_state_probabilities_add_up(system, t):
    n = np.arange(700)
    np.testing.assert_allclose(system.working(n, t).sum(), system.survival(t), rtol=1e-10)
    np.testing.assert_allclose(system.abandoned(n + 1, t).sum(), system.cdf(t), rtol=1e-10)


def test_availability_and_rate_are_the_printed_equations():
    system, t = ImperfectRepair(2, 0.7, 0.4), 1.5
    bracket = 1 - 0.7 + 0.7 * math.exp(-0.4 * t)
    assert system.survival(t) == pytest.approx(math.exp(-2 * t) * bracket ** (-2 / 0.4))  # (9)
    assert system.hazard([0, t, 1e9]) == pytest.approx([2 * 0.3, 2 * 0.3 / bracket, 2])  # (11-13)


@pytest.mark.parametrize("step", [0, 5e-324, 1e-25, 1e-16])
def test_a_vanishing_step_gives_the_poisson_limit_even_for_large_n_and_t(step):
    p, t, n = 0.9999, 1e5, np.array([99_000, 100_000, 101_000])
    system = ImperfectRepair(1, p, step)
    np.testing.assert_allclose(system.working(n, t), p**n * stats.poisson.pmf(n, t), rtol=1e-7)
    reached = stats.poisson.sf(n - 1, t)
    np.testing.assert_allclose(system.abandoned(n, t), (1 - p) * p ** (n - 1) * reached, rtol=1e-7)
    assert system.survival(t) == pytest.approx(math.exp(-10))
    assert system.mean_life() == pytest.approx(1e4)


def test_sure_repairs_give_a_negative_binomial_count_and_an_endless_life():
    system, n = ImperfectRepair(1, 1, 0.25), np.array([0, 10, 100_000])
    count = stats.nbinom(4, math.exp(-0.25 * 40))
    np.testing.assert_allclose(system.working(n, 40), count.pmf(n), rtol=1e-8)
    assert system.expected_repairs(40) == pytest.approx(count.mean())
    assert (system.survival(1e9), system.hazard(1e9), system.mean_life()) == (1, 0, math.inf)


@pytest.mark.parametrize("p", [0.01, 0.5, 1 - 1e-12])
def test_mean_life_has_a_closed_form_when_the_step_equals_the_rate(p):
    assert ImperfectRepair(2, p, 2).mean_life() == pytest.approx(-math.log1p(-p) / (2 * p), 1e-13)


@given(systems)
def test_mean_life_is_the_sum_of_the_mean_stays(system):
    n = np.arange(500)
    stays = system.success**n / (system.rate + n * system.step)
    assert system.mean_life() == pytest.approx(stays.sum(), rel=1e-12)


@pytest.mark.parametrize(
    "call",
    [
        lambda: ImperfectRepair(0, 0.5, 1),
        lambda: ImperfectRepair(1, 1.5, 1),
        lambda: ImperfectRepair(1, 0.5, -1),
        lambda: ImperfectRepair(1, 0.5, 1).survival(-1),
        lambda: ImperfectRepair(1, 0.5, 1).working(0.5, 1),
        lambda: ImperfectRepair(1, 0.5, 1).abandoned(0, 1),
    ],
)
def test_impossible_arguments_are_refused(call):
    with pytest.raises(InputError):
        call()
