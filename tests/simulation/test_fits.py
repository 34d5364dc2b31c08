"""The first study. Values to two decimals come from an independent program's 20,000 trials."""

import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from hozen.errors import InputError
from hozen.life import LifeData, Weibull, fit_weibull, rank_regression
from hozen.simulation import SampleCase, abs_integral, improvement, simulate_fits, trials
from hozen.simulation.estimators import estimate
from hozen.simulation.fits import (
    ESTIMATORS,
    improvement_wins,
    simulate_accuracy,
    simulate_pooled_fits,
)

cases = st.builds(
    SampleCase,
    st.floats(0.5, 6),
    st.integers(2, 40),
    st.integers(0, 80),
    st.sampled_from(["shortened", "independent"]),
)


def samples(case, count, seed=1):
    """The simulation's own samples, as the times and flags that the library takes."""
    logs = np.concatenate(list(case.log_times(count, seed)))
    return np.exp(logs), np.arange(logs.shape[1]) < case.failures


def assert_same(found, expected, rtol=1e-9):
    np.testing.assert_allclose([found.shape, found.scale], [expected.shape, expected.scale], rtol)


@given(cases)
def test_fast_lines_equal_the_librarys(case):
    times, failed = samples(case, 5)
    assert_same(
        estimate("regression", np.log(times), case.failures), rank_regression(times, failed)
    )
    assert_same(estimate("improvement", np.log(times), case.failures), improvement(times, failed))


@given(cases)
def test_batched_likelihood_equals_the_librarys(case):
    times, failed = samples(case, 2)
    found = estimate("likelihood", np.log(times), case.failures)
    expected = fit_weibull(LifeData.from_times(times[0], failed))
    assert_same(Weibull(found.shape[0], found.scale[0]), expected, rtol=1e-6)


def test_batched_likelihood_survives_heavy_censoring():
    found = estimate("likelihood", np.log([[1, 2, 3, 4, 5] + [6] * 100]), 5)
    assert_same(found, Weibull([1.215545], [71.8322]), rtol=1e-5)  # R's survreg


def test_improvement_takes_samples_with_different_failures():
    times = np.array([[1.0, 2, 3, 5], [2, 3, 4, 9], [1, 2, 3, 4]])
    failed = np.array([[1, 1, 0, 1], [1, 0, 1, 0], [0, 0, 0, 0]], bool)
    found = improvement(times, failed)
    assert found.shape[:2] == pytest.approx(rank_regression(times[:2], failed[:2]).shape)
    alone = [rank_regression([1, 2, 5]).scale, rank_regression([2, 4]).scale]
    assert found.scale[:2] == pytest.approx(alone)
    assert np.isnan(found.scale[2])


@pytest.mark.parametrize(
    ("failures", "suspensions", "shape", "scale"),
    [
        (10, 5, 1.82, 4.54),
        (20, 10, 1.87, 4.49),
        (70, 35, 1.98, 4.42),
        (10, 0, 1.74, 4.17),
        (20, 0, 1.79, 4.12),
        (70, 0, 1.88, 4.06),
    ],
)
def test_means_match_an_independent_run(failures, suspensions, shape, scale):
    fit = simulate_fits(SampleCase(2, failures, suspensions), 4, trials=20_000, seed=1)
    for mean, expected in ((fit.shape, shape), (fit.scale, scale)):
        assert mean.value == pytest.approx(expected, abs=0.005 + 3 * np.sqrt(2) * mean.error)


def test_ten_failures_alone_vary_far_more_than_printed():
    fit = simulate_fits(SampleCase(2, 10, 0), 4, trials=20_000, seed=1)
    assert fit.shape.variance == pytest.approx(0.33, abs=0.02)  # printed: 0.005


@pytest.mark.parametrize(
    ("failures", "shape", "scale"), [(10, 1.308, 4.359), (20, 1.536, 4.224), (70, 1.798, 4.079)]
)
def test_sums_that_are_never_cleared_give_the_printed_rows(failures, shape, scale):
    fit = simulate_pooled_fits(SampleCase(2, failures, 0), 4, trials=20_000, seed=1)
    assert (fit.shape.value, fit.scale.value) == pytest.approx((shape, scale), rel=0.015)
    assert fit.shape.variance < 0.005  # Kiritani 2011, Table 3-2


@pytest.mark.parametrize(
    ("censoring", "limit"), [("shortened", (2.09, 4.36)), ("independent", (1.99, 4.01))]
)
def test_only_independent_suspensions_lead_to_the_truth(censoring, limit):
    fit = simulate_fits(SampleCase(2, 2000, 1000, censoring), 4, trials=400, seed=1)
    assert (fit.shape.value, fit.scale.value) == pytest.approx(limit, abs=0.013)


def test_improvement_shortens_the_scale_under_independent_suspensions():
    case = SampleCase(2, 2000, 1000, "independent")
    fit = simulate_fits(case, 4, trials=100, seed=1, estimator="improvement")
    assert fit.scale.value == pytest.approx(4 * (2 / 3) ** (1 / 2), abs=0.015)  # closed form


def test_fixed_counts_equal_a_race_between_life_and_withdrawal():
    random = np.random.default_rng(1)
    lives, withdrawals = random.weibull(2, (2, 300_000)) * [[1], [np.sqrt(2)]]
    raced, failed = np.minimum(lives, withdrawals), lives < withdrawals
    times, flags = samples(SampleCase(2, 20, 10, "independent"), 3000)
    assert failed.mean() == pytest.approx(2 / 3, abs=0.003)
    for status in (True, False):
        drawn = times[:, flags == status].ravel()
        assert stats.ks_2samp(drawn, raced[failed == status]).pvalue > 0.001


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_one_run_serves_every_scale(estimator):
    case, scales = SampleCase(1.4, 10, 4), [1, 4, 10]
    fit = simulate_fits(case, scales, trials=200, seed=1, estimator=estimator)
    times, _ = samples(case, 200)
    for place, scale in enumerate(scales):
        direct = estimate(estimator, np.log(scale * times), case.failures)
        assert fit.shape.value == pytest.approx(direct.shape.mean())
        assert fit.scale.value[place] == pytest.approx(direct.scale.mean())
        assert fit.scale.error[place] == pytest.approx(stats.sem(direct.scale))
        assert fit.scale.variance[place] == pytest.approx(direct.scale.var(ddof=1))


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_relative_errors_are_the_same_for_every_true_shape_and_scale(estimator):
    times, _ = samples(SampleCase(1, 10, 5, "independent"), 50)

    def errors(true):
        fit = estimate(estimator, np.log(true.inverse_cumulative_hazard(times)), 10)
        age = true.quantile(0.1)
        return fit.shape / true.shape, fit.hazard(age) / true.hazard(age)

    np.testing.assert_allclose(errors(Weibull(1, 1)), errors(Weibull(2.6, 7)), rtol=1e-6)


def test_accuracy_of_maximum_likelihood_meets_its_asymptote():
    found = simulate_accuracy(SampleCase(2, 400, 0), 4, share=0.9, trials=3000, seed=1)
    bound, error = found["likelihood"].bounds["shape"]
    # Fisher's information gives the shape a relative variance of 6 / (π² n).
    assert bound == pytest.approx(stats.norm.ppf(0.95) * np.sqrt(6 / np.pi**2 / 400), abs=3 * error)
    assert error < 0.03 * bound


def test_wins_are_counted_sample_by_sample():
    case, true = SampleCase(2, 10, 5), Weibull(2, 4)
    times, failed = samples(case, 300)
    improved = abs_integral(improvement(4 * times, failed), true)
    plain = abs_integral(rank_regression(4 * times, failed).model, true)
    wins = improvement_wins(case, [1, 4], trials=300, seed=1)
    # Suspensions before the first failure leave Johnson's positions as they are: a tie.
    tied = times[:, ~failed].max(axis=1) < times[:, failed].min(axis=1)
    assert tied.any() and improved[tied] == pytest.approx(plain[tied])
    assert wins.value[1] == pytest.approx(((improved < plain) & ~tied).mean())


@pytest.mark.parametrize("simulate", [simulate_fits, simulate_pooled_fits])
def test_results_do_not_depend_on_the_batch_size(simulate, monkeypatch):
    case = SampleCase(2, 10, 0 if simulate is simulate_pooled_fits else 5)
    whole = simulate(case, 4, trials=500, seed=1)
    monkeypatch.setattr(trials, "BATCH_VALUES", 100)
    assert_same(simulate(case, 4, trials=500, seed=1).curve, whole.curve, rtol=1e-12)


def test_memory_does_not_grow_with_the_trials(monkeypatch):
    monkeypatch.setattr(trials, "HELD_VALUES", 0)

    def peak(count):
        tracemalloc.start()
        simulate_accuracy(SampleCase(2, 30, 10), 4, share=0.9, trials=count, seed=1)
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    assert peak(50_000) < 1.1 * peak(5_000)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SampleCase(0, 10, 0), "shape"),
        (lambda: SampleCase(2, 1, 0), "2 or more failures"),
        (lambda: SampleCase(2, 10, 2.5), "whole"),
        (lambda: SampleCase(2, 10, 0, "random"), "censoring"),
        (lambda: simulate_fits(SampleCase(2, 10, 0), 4, trials=1, seed=1), "2 trials"),
        (lambda: simulate_fits(SampleCase(2, 10, 0), 4, trials=9, seed=-1), "seed"),
        (lambda: simulate_fits(SampleCase(2, 10, 0), -4, trials=9, seed=1), "scale"),
        (lambda: simulate_fits(SampleCase(2, 9, 0), 4, trials=9, seed=1, estimator="x"), "one of"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
