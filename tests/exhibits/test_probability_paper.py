import numpy as np
import pytest

from hozen.exhibits.charts.probability_paper import MOST_POINTS, draw_probability_paper, paper_frame
from hozen.exhibits.figure import open_canvas
from hozen.exhibits.words import Words
from hozen.life import LifeData, Weibull, fit_weibull


def points(frame):
    return frame[frame["part"] != "line"]


def test_exact_failures_stand_at_their_mean_ranks_and_a_bare_model_has_no_band():
    frame = paper_frame(LifeData.from_times([3, 1, 2]), Weibull(2, 2))
    assert points(frame)["fraction"].tolist() == pytest.approx([0.25, 0.5, 0.75])
    assert "lower" not in frame


def test_inspected_units_stand_at_the_share_found_failed():
    data = LifeData.from_intervals([0, 1, 2], [1, 2, np.inf], count=[1, 3, 6])
    shown = points(paper_frame(data, fit_weibull(data)))
    assert (set(shown["part"]), shown["time"].tolist()) == ({"turnbull"}, [1, 2])
    assert shown["fraction"].tolist() == pytest.approx([0.1, 0.4])


@pytest.mark.parametrize("inspected", [False, True])
def test_points_of_late_entrants_follow_the_true_line(inspected):
    random, truth = np.random.default_rng(3), Weibull(2, 10)
    lives, entry = 10 * random.weibull(2, 40_000), random.integers(5, 12, 40_000)
    lives, entry = lives[lives > entry], entry[lives > entry]
    ends = (np.floor(lives), np.ceil(lives)) if inspected else (lives, lives)
    shown = points(paper_frame(LifeData.from_intervals(*ends, entry=entry), truth))
    assert 10 < len(shown) <= MOST_POINTS
    np.testing.assert_allclose(shown["fraction"], truth.cdf(shown["time"]), atol=0.02)


@pytest.mark.parametrize("times", [[1, 2, 3], [1000, 1001, 1003], [1e-8, 1, 1e8]])
def test_the_paper_makes_the_fit_straight_and_shows_every_point(times):
    data = LifeData.from_times(times)
    fit = fit_weibull(data)
    with open_canvas(Words(["probability_paper"], "ja"), (4, 3)) as canvas:
        axes = draw_probability_paper(paper_frame(data, fit), canvas, "t")
    dots, line = axes.lines
    assert np.diff(line.get_ydata()) / np.diff(np.log(line.get_xdata())) == pytest.approx(fit.shape)
    for values, (low, high) in zip(
        dots.get_data(), (axes.get_xlim(), axes.get_ylim()), strict=True
    ):
        assert low < min(values) <= max(values) < high
    for label in axes.get_yticklabels():
        assert 100 * -np.expm1(-np.exp(label.get_position()[1])) == pytest.approx(
            float(label.get_text())
        )
