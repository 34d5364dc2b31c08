from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from hozen.life import Weibull
from hozen.simulation import abs_integral, abs_uncapped, abs_undivided
from hozen.simulation.distance import abs_horizon, distance_error

TRUE = Weibull(2, 4)


@given(st.floats(0.7, 6), st.floats(1, 10), st.floats(1, 5), st.floats(1, 10))
def test_closed_form_equals_scipys_quadrature(shape, scale, true_shape, true_scale):
    estimate, true = Weibull(shape, scale), Weibull(true_shape, true_scale)
    edges = np.linspace(0, abs_horizon(true), 21)
    expected = sum(
        quad(lambda t: abs(estimate.hazard(t) - true.hazard(t)), start, end)[0]
        for start, end in pairwise(edges)
    )
    assert abs_integral(estimate, true) == pytest.approx(expected, rel=1e-5, abs=1e-7)


@pytest.mark.parametrize(("true", "age"), [((2, 4), 8), ((2, 5), 10), ((1, 1), 10), ((2, 1), 0.5)])
def test_integral_ends_at_ten_or_where_the_true_rate_reaches_one(true, age):
    assert abs_horizon(Weibull(*true)) == pytest.approx(age)  # 2t / scale² = 1


def test_curves_that_never_cross():
    assert abs_integral(TRUE, TRUE) == 0
    assert abs_integral(Weibull(2, 8), TRUE) == pytest.approx(3)  # (8/4)² − (8/8)²
    assert abs_integral(Weibull(2, 2), TRUE) == pytest.approx(12)
    assert abs_integral(Weibull(2 + 1e-14, 2), TRUE) == pytest.approx(12)


@pytest.mark.parametrize(
    ("means", "printed"),
    [
        ((1.3081755, 4.3587021), 3.551),
        ((1.7758649, 4.2674437), 1.766),
        ((1.7584748, 4.3084368), 1.910),
        ((1.8571724, 4.3587021), 1.600),
    ],
)
def test_printed_means_give_table_3_3(means, printed):
    # Kiritani 2011, Tables 3-2 and 3-3, 10 failures; the last is "Improvement".
    assert abs_uncapped(Weibull(*means), TRUE) == pytest.approx(printed, abs=0.0005)


@pytest.mark.parametrize("distance", [abs_integral, abs_uncapped, abs_undivided])
def test_parameters_broadcast_and_a_falling_rate_stays_finite(distance):
    shapes, scales = np.array([0.8, 2.0, 3.0]), np.array([[3.0], [5.0]])
    found = distance(Weibull(shapes, scales), TRUE)
    expected = [[distance(Weibull(a, b), TRUE) for a in shapes] for b in scales[:, 0]]
    assert np.isfinite(found).all()
    np.testing.assert_allclose(found, expected)


def test_delta_method_matches_sampling_the_means():
    errors, correlation = np.array([0.01, 0.02]), -0.6
    covariance = np.outer(errors, errors) * [[1, correlation], [correlation, 1]]
    means = np.random.default_rng(1).multivariate_normal([1.8, 4.3], covariance, 20_000)
    found = distance_error(abs_integral, Weibull(1.8, 4.3), TRUE, (*errors, correlation))
    assert found == pytest.approx(abs_integral(Weibull(*means.T), TRUE).std(), rel=0.02)
