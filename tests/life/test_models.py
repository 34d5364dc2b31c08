"""One set of tests for every lifetime model."""

import numpy as np
import pytest
from scipy import integrate, stats

from hozen.errors import InputError
from hozen.life import Gompertz, Weibull
from hozen.maintenance import ImperfectRepair

MODELS = [
    Weibull(0.5, 3),
    Weibull(1, 3),
    Weibull(4, 3),
    Gompertz(0.02, 0.6),
    Gompertz(0.3, 0),
    Gompertz(0.3, 1e-14),
    Gompertz(0.9, -0.1),
    ImperfectRepair(1, 0.8, 0.5),
    ImperfectRepair(1, 0.8, 0),
    ImperfectRepair(0.5, 0, 2),
    ImperfectRepair(0.5, 0.9, 100),
]
AGES = np.array([0.1, 1.0, 4.0])
each_model = pytest.mark.parametrize("model", MODELS, ids=repr)


@each_model
def test_a_new_unit_works(model):
    assert (model.survival(0), model.cdf(0), model.quantile(0)) == (1, 0, 0)


@each_model
def test_hazard_and_density_integrate_to_their_cumulative_forms(model):
    for age in AGES:
        assert integrate.quad(model.hazard, 0, age)[0] == pytest.approx(
            model.cumulative_hazard(age)
        )
        assert integrate.quad(model.density, 0, age)[0] == pytest.approx(model.cdf(age))


@each_model
def test_quantile_inverts_the_cdf_in_both_tails(model):
    shares = np.array([1e-18, 0.1, 0.5, 0.999])
    np.testing.assert_allclose(model.cdf(model.quantile(shares)), shares, rtol=1e-10)
    assert model.quantile(1) == np.inf


@each_model
def test_a_great_age_overflows_nothing(model):
    assert model.survival(1e200) < 1e-3
    assert model.density(1e200) == 0


def test_distributions_match_scipy():
    assert Weibull(1.6, 3).cdf(AGES) == pytest.approx(stats.weibull_min(1.6, scale=3).cdf(AGES))
    assert Gompertz(0.1, 0.5).cdf(AGES) == pytest.approx(stats.gompertz(0.2, scale=2).cdf(AGES))


@pytest.mark.parametrize("kind", [Weibull, Gompertz])
def test_parameters_broadcast_against_ages(kind):
    grid = kind(np.array([[0.5], [2.0]]), 0.7).cumulative_hazard(AGES)
    np.testing.assert_allclose(
        grid, [kind(first, 0.7).cumulative_hazard(AGES) for first in (0.5, 2)]
    )


def test_a_share_that_a_falling_gompertz_rate_never_reaches_takes_for_ever():
    assert Gompertz(0.1, -1).quantile(0.5) == np.inf


@pytest.mark.parametrize(
    ("kind", "parameters"), [(Weibull, (0, 1)), (Weibull, (1, -1)), (Gompertz, (-1, 1))]
)
def test_impossible_parameters_are_refused(kind, parameters):
    with pytest.raises(InputError):
        kind(*parameters)
