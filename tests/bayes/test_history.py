import math

import pytest

from hozen.bayes import Group, History, Life, Outcome, life_data
from hozen.errors import InputError

INF = math.inf


def test_yearly_record_is_cut_into_the_lives_of_the_thesis():
    history = History.yearly([0, 0, 1, 0, 0, 1, 0, 0, 0, 0], 1998)
    lives = [(life.time, life.failed) for life in history.lives()]
    assert lives == [(3, True), (3, True), (4, False)]  # Kiritani 2011, Table 4-4
    assert history.age == 4


def test_a_year_without_inspection_widens_the_interval_and_proves_no_survival():
    history = History.yearly([0, 0, 1, 0, None, 1, math.nan, 0, None, None], 1998)
    assert history.lives() == [Life(0, 2, 3), Life(0, 1, 3), Life(0, 2, INF)]
    assert history.age == 4


def test_replacement_is_a_suspension_and_resets_the_age():
    history = History(0, [2, 5, 6], ["passed", "replaced", "passed"])
    assert history.lives() == [Life(0, 5, INF), Life(0, 1, INF)]
    assert history.age == 1


def test_a_logged_failure_has_an_exact_age():
    assert History(10, [11, 12.5], ["passed", "broke"]).lives() == [Life(0, 2.5, 2.5)]


def test_only_the_first_life_enters_late():
    history = History(1990, [1999, 2001], ["failed", "failed"], watched_from=1997)
    assert history.lives() == [Life(7, 7, 9), Life(0, 0, 2)]


def test_a_unit_that_was_never_inspected_has_an_age_but_no_life():
    history = History(2000, end=2005)
    assert (history.age, history.lives()) == (5, [])


def test_until_keeps_the_records_of_that_time():
    history = History.yearly([0, 1, 0, 0], 2001)
    assert history.until(2002) == History.yearly([0, 1], 2001)
    assert history.until(2009).age == 7


def test_a_group_has_the_mean_age_of_its_members_at_the_latest_end():
    group = Group([History.yearly([0, 0, 0, 0]), History.yearly([0, 0, 1]), History(3)])
    assert group.age == (4 + 1 + 1) / 3
    assert group.until(2).age == 2


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: History(0, [2, 1], ["passed"] * 2), "Time 1 follows 2"),
        (lambda: History(5, [2], ["passed"]), "Time 2 follows 5"),
        (lambda: History(0, [1], []), "1 times but 0 outcomes"),
        (lambda: History(0, [math.nan], ["passed"]), "finite"),
        (lambda: History(0, [1], ["ok"]), "'ok' is not an outcome"),
        (lambda: History(0, [1, 1], [Outcome.BROKE] * 2), "longer than zero"),
        (lambda: History.yearly([0, 2]), "2 is not a yearly result"),
        (lambda: Group([]), "at least one member"),
    ],
)
def test_an_impossible_history_is_refused_with_the_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


def test_life_data_keeps_intervals_and_late_entry():
    data = life_data([History(0, [5, 7], ["failed", "passed"], watched_from=3)])
    assert list(zip(data.entry, data.lower, data.upper, strict=True)) == [(3, 3, 5), (0, 2, INF)]
