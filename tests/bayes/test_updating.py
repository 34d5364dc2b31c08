from dataclasses import astuple, dataclass

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from hozen.bayes import (
    Group,
    History,
    NormalPrior,
    log_likelihood,
    mode_path,
    next_year_rate,
    posterior,
    posterior_mode,
    posterior_modes,
)
from hozen.errors import InputError
from hozen.life import Gompertz, Weibull

KIRITANI = NormalPrior.relative(Weibull(1.628, 6.575), 0.1)
SHINODA = Gompertz(0.019, 0.59)
RESULTS = st.lists(st.sampled_from([0, 0, 0, 1, None, "replaced", "broke"]), max_size=15)
MEANS = st.sampled_from([KIRITANI.mean, Weibull(0.7, 20), SHINODA, Gompertz(0.1, 0.17)])


@dataclass(frozen=True)
class Constant:
    """A model that the package has never heard of."""

    rate: float

    def hazard(self, t):
        return self.rate * np.ones_like(t)

    def cumulative_hazard(self, t):
        return self.rate * t


def failing_in(*years):
    return History.yearly([year in years for year in range(1998, 2008)], 1998)


# Modes and rates computed independently of this package; the last column is Kiritani's Table B-1.
@pytest.mark.parametrize(
    ("failures", "mode", "age", "rate", "printed"),
    [
        ((2000, 2003), (1.6267, 6.4543), 5, 0.2148, 0.215),
        ((2001, 2003, 2005), (1.6038, 6.3289), 3, 0.1615, 0.162),
        ((2001, 2007), (1.6485, 6.4789), 1, 0.0757, 0.075),
        ((), (1.6086, 6.7676), 11, 0.3195, 0.319),
        ((1999,), (1.6020, 6.6221), 9, 0.2910, 0.291),
    ],
    ids=["HRV-3320", "HRV-3321", "HRV-3323", "HRV-3328", "HRV-3329"],
)
def test_kiritanis_valves(failures, mode, age, rate, printed):
    history = failing_in(*failures)
    assert astuple(posterior_mode(KIRITANI, history)) == pytest.approx(mode, abs=6e-5)
    assert history.age + 1 == age
    assert next_year_rate(KIRITANI, history) == pytest.approx(rate, abs=5e-5)
    assert next_year_rate(KIRITANI, history) == pytest.approx(printed, abs=0.001)


def test_likelihoods_are_the_products_that_the_theses_write():
    life = stats.weibull_min(1.5, scale=4)
    history = History(0, [1, 2, 4, 5.5, 7], ["passed", "passed", "failed", "broke", "replaced"])
    once = (life.cdf(4) - life.cdf(2)) * life.pdf(1.5) * life.sf(1.5)
    assert log_likelihood(Weibull(1.5, 4), history) == pytest.approx(np.log(once))
    again = log_likelihood(Weibull(1.5, 4), history, conditional=False)
    assert again == pytest.approx(np.log(once * life.sf(1) * life.sf(2)))


def test_late_entry_divides_by_the_chance_of_reaching_it():
    life = stats.weibull_min(2, scale=4)
    history = History(0, [5], ["failed"], watched_from=3)
    assert log_likelihood(Weibull(2, 4), history) == pytest.approx(
        np.log(1 - life.sf(5) / life.sf(3))
    )


@given(RESULTS, RESULTS, MEANS, st.booleans())
def test_a_group_takes_the_geometric_mean(first, second, model, conditional):
    members = [History.yearly(first), History.yearly(second), History.yearly(second)]
    each = [log_likelihood(model, member, conditional=conditional) for member in members]
    together = log_likelihood(model, Group(members), conditional=conditional)
    assert together == pytest.approx(np.mean(each))


@given(RESULTS, MEANS, st.sampled_from([0.02, 0.1, 1 / 3, 0.5, 2]), st.booleans())
def test_no_point_of_a_fine_grid_beats_the_mode(results, mean, spread, conditional):
    prior, history = NormalPrior.relative(mean, spread), History.yearly(results)
    mode = posterior_mode(prior, history, conditional=conditional)
    mode = prior.at({name: max(getattr(mode, name), 1e-12) for name in prior.sd})
    grid = posterior(prior, history, conditional=conditional).model

    def height(model):
        return prior.log_density(model) + log_likelihood(model, history, conditional=conditional)

    assert height(mode) >= height(grid).max() - 1e-6


@given(st.lists(RESULTS, max_size=5), MEANS)
def test_a_batch_gives_what_each_record_gives_alone(tables, mean):
    prior, histories = NormalPrior.relative(mean, 0.3), list(map(History.yearly, tables))
    alone = [astuple(posterior_mode(prior, history)) for history in histories]
    together = np.transpose(astuple(posterior_modes(prior, histories)))
    assert together == pytest.approx(np.reshape(alone, (-1, 2)))


@pytest.mark.parametrize("unit", [1e-6, 365.25, 1e9])
def test_the_unit_of_time_changes_only_the_scale(unit):
    years = failing_in(2000, 2003)
    scaled = History(years.installed * unit, np.multiply(years.times, unit), years.outcomes)
    mode = posterior_mode(NormalPrior.relative(Weibull(1.628, 6.575 * unit), 0.1), scaled)
    assert (mode.shape, mode.scale / unit) == pytest.approx(
        astuple(posterior_mode(KIRITANI, years))
    )


def test_survival_shifts_a_constant_rate_as_the_closed_form_says():
    # N(μ, σ²) × exp(−λt) is N(μ − σ²t, σ²).
    prior, history = NormalPrior(Constant(1.0), {"rate": 0.1}), History(0, [20], ["passed"])
    assert posterior_mode(prior, history).rate == pytest.approx(0.8)
    expected = stats.norm(0.8, 0.1).interval(0.9)
    assert posterior(prior, history).interval("rate") == pytest.approx(expected, abs=3e-4)


def test_the_mode_collapses_to_exactly_zero_where_the_closed_form_passes_it():
    prior, history = NormalPrior.relative(SHINODA, 0.5, only=["a"]), failing_in()
    exposure = np.expm1(0.59 * np.arange(1, 11)) / 0.59
    expected = np.maximum(0, 0.019 - 0.0095**2 * exposure)
    path = mode_path(prior, history)
    assert path.a == pytest.approx(expected, abs=1e-8)
    assert (path.a[-1], path.b[-1]) == (0, 0.59)
    assert next_year_rate(prior, history) == 0


def test_the_interval_of_a_collapsed_density_is_that_of_a_truncated_normal():
    prior = NormalPrior(Constant(1.0), {"rate": 0.5})
    expected = stats.truncnorm(48, np.inf, loc=-24, scale=0.5).interval(0.9)
    found = posterior(prior, History(0, [100], ["passed"]), points=400).interval("rate")
    assert found == pytest.approx(expected, rel=0.02)


def test_the_grid_follows_a_posterior_far_from_the_prior():
    many = History(0, np.arange(1, 2001) / 2, ["broke"] * 2000)
    lower, upper = posterior(NormalPrior(Constant(0.5), {"rate": 0.1}), many).interval("rate")
    mode = (-9.5 + np.sqrt(9.5**2 + 80)) / 2  # the root of 2000/λ − 1000 − (λ − 0.5)/0.01
    assert (lower + upper) / 2 == pytest.approx(mode, rel=1e-3)


def test_the_interval_of_a_rate_matches_importance_sampling():
    history, rng = failing_in(2000, 2003), np.random.default_rng(1)
    draws = Weibull(rng.normal(1.628, 0.1628, 200_000), rng.normal(6.575, 0.6575, 200_000))
    weights = np.exp(log_likelihood(draws, history))
    expected = np.quantile(draws.hazard(5), [0.05, 0.95], weights=weights, method="inverted_cdf")
    grid = posterior(KIRITANI, history)
    assert grid.interval(grid.model.hazard(5)) == pytest.approx(expected, rel=0.005)


def test_without_records_the_density_is_the_prior():
    grid = posterior(KIRITANI)
    expected = stats.norm(6.575, 0.6575).pdf(grid.axes["scale"])
    assert grid.marginal("scale") == pytest.approx(expected, rel=1e-6)
    assert astuple(posterior_mode(KIRITANI, History(0))) == (1.628, 6.575)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: NormalPrior(SHINODA, {"shape": 1}), "one or more of: a, b"),
        (lambda: NormalPrior.relative(SHINODA, 0), "above zero"),
        (lambda: posterior(KIRITANI, axes={"shape": [1, 2]}), "each of: shape, scale"),
        (lambda: posterior(KIRITANI).interval("shape", 90), "between 0 and 1"),
        (
            lambda: posterior_mode(
                NormalPrior.relative(SHINODA, 0.1, ["a"]), History(0, [9e4], ["passed"])
            ),
            "same unit",
        ),
    ],
)
def test_bad_input_is_refused_with_the_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


def test_the_higher_of_two_peaks_is_found_when_it_lies_on_the_boundary():
    # Shinoda's HRV-3324. With a = 0 the likelihood is one, so the peak is at the prior's b.
    history = History.yearly([0, 0, 0, 0, None, 0, None, 0, None, 0])
    mode = posterior_mode(NormalPrior.relative(SHINODA, 0.5), history, conditional=False)
    assert mode.a == 0
    assert mode.b == pytest.approx(0.59, rel=0.005)
