import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import curve_fit

from hozen.bayes import History, after_first_renewal, failures_by_age, least_squares_gompertz
from hozen.errors import InputError


def test_the_thesis_example_gives_a_failure_at_three_and_a_survivor_at_four():
    # Shinoda 2009, section 3.4.1: HRV-3320, which was last inspected two years before the end.
    history = History.yearly([0, 0, 1, 0, None, 1, None, 0, None, None], 1998)
    table = failures_by_age([after_first_renewal(history)])
    assert table.units.tolist() == [2, 2, 2, 2, 1]
    assert table.failures.tolist() == [0, 0, 0, 1, 0]


def test_a_component_never_renewed_has_no_known_age():
    table = failures_by_age([after_first_renewal(History.yearly([0, 0, 0]))])
    assert table.units.sum() == 0
    assert np.isnan(table.share).all()


def test_fractional_ages_count_in_whole_years_and_a_late_entry_only_once_watched():
    table = failures_by_age([History(0, [1.2], ["broke"]), History(0, watched_from=2, end=4.9)])
    assert table.units.tolist() == [1, 1, 1, 1, 1]
    assert table.failures.tolist() == [0, 0, 1, 0, 0]


@given(st.floats(1e-4, 0.5), st.floats(0.01, 2), st.sampled_from([1, 365.25]))
def test_an_exact_curve_is_recovered_in_any_unit(a, b, unit):
    ages = np.arange(7.0)
    fit = least_squares_gompertz(ages * unit, a * np.exp(b * ages))
    assert (fit.a, fit.b * unit) == pytest.approx((a, b), rel=1e-5)


def test_noisy_rates_match_scipys_curve_fit_and_a_missing_rate_is_left_out():
    ages, rates = np.arange(6.0), np.array([0, 0.1, 0.05, 0.2, 0.15, 0.5])
    expected, _ = curve_fit(lambda t, a, b: a * np.exp(b * t), ages, rates, (0.05, 0.3), ftol=1e-14)
    fit = least_squares_gompertz([*ages, 6], [*rates, math.nan])
    assert (fit.a, fit.b) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("rates", "cause"),
    [
        ([0.3, 0.2, 0.1], "does not grow"),
        ([0.2, 0.2, 0.2], "does not grow"),
        ([0, 0, 0.5], "no finite b"),
        ([0, 0, 0], "at least one failure"),
        ([0.1, -0.1, 0.2], "below zero"),
        ([0.1, 0.2], "one rate for each age"),
    ],
)
def test_rates_without_a_growing_curve_are_refused(rates, cause):
    with pytest.raises(InputError, match=cause):
        least_squares_gompertz([0, 1, 2], rates)
