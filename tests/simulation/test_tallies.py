import numpy as np
import pytest
from scipy import stats

from hozen.life import Weibull
from hozen.simulation.tallies import ErrorTally, FitTally, MeanTally
from hozen.simulation.trials import stream


def test_uneven_batches_give_numpys_moments_without_cancelling():
    random = np.random.default_rng(1)
    shape = 1e6 + random.exponential(size=(500, 3))
    scale = shape + random.exponential(size=(500, 3))
    tally = FitTally()
    for rows in np.split(np.arange(500), [1, 40]):
        tally.add(Weibull(shape[rows], scale[rows]))
    fit = tally.mean()
    np.testing.assert_allclose(fit.shape.value, shape.mean(axis=0), rtol=1e-14)
    np.testing.assert_allclose(fit.shape.error, stats.sem(shape), rtol=1e-9)
    np.testing.assert_allclose(fit.correlation, stats.pearsonr(shape, scale).statistic, rtol=1e-9)


def test_error_of_a_variance_matches_the_exponential_closed_form():
    tally = MeanTally()
    tally.add(np.random.default_rng(1).exponential(size=400_000))
    assert tally.mean().variance_error == pytest.approx(np.sqrt(8 / 400_000), rel=0.05)


def test_trials_that_are_all_alike_have_no_error():
    tally = FitTally()
    tally.add(Weibull(np.full(5, 0.1), np.full(5, 0.3)))
    fit = tally.mean()
    assert (fit.shape.value, fit.shape.error, fit.correlation) == (0.1, 0, 0)


def test_histogram_gives_numpys_quantile_and_its_asymptotic_error():
    errors, tally = np.random.default_rng(1).normal(0, 0.2, 20_000), ErrorTally()
    tally.add(errors)
    bound, error = tally.bound(0.9)
    assert bound == pytest.approx(np.quantile(np.abs(errors), 0.9), rel=0.002)
    density = stats.halfnorm(scale=0.2).pdf(bound)
    assert error == pytest.approx(np.sqrt(0.9 * 0.1 / 20_000) / density, rel=0.25)


def test_a_stream_depends_on_the_seed_and_the_case_alone():
    assert stream(1, 2, 1.2).random() == stream(1, 2.0, 0.4 * 3).random()
    others = [(1, 2, 1.2), (2, 2, 1.2), (1, 1.2, 2), (1, 2, 1.4), (1, 2, 10_000)]
    assert len({stream(*case).random() for case in others}) == len(others)
