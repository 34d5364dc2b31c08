import pytest
from scipy import stats

from hozen.errors import InputError
from hozen.maintenance import effectiveness, maintenance_level


@pytest.mark.parametrize("confidence", [0.9, 0.95])
@pytest.mark.parametrize(("failed", "total"), [(0, 42), (3, 7), (1, 8), (5, 5), (1, 100_000)])
def test_interval_matches_scipys_exact_binomial_test(failed, total, confidence):
    ours, theirs = effectiveness(failed, total, confidence), stats.binomtest(total - failed, total)
    assert ours.value == theirs.statistic
    assert (ours.lower, ours.upper) == pytest.approx(theirs.proportion_ci(confidence, "exact"))


@pytest.mark.parametrize(("failed", "total"), [(-1, 5), (6, 5), (0, 0), (0.5, 5)])
def test_impossible_counts_are_refused(failed, total):
    with pytest.raises(InputError):
        effectiveness(failed, total)


def test_maintenance_as_dear_as_a_spare_must_halve_the_faults():
    assert maintenance_level([0, 1, 3]).tolist() == [1, 0.5, 0.25]  # Shimazaki 2016, equation 4
