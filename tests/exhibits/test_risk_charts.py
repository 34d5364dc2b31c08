import numpy as np
import pytest

from hozen.exhibits.charts import risk_matrix
from hozen.exhibits.charts.parameter_density import SHARES, density_levels
from hozen.exhibits.figure import open_canvas
from hozen.exhibits.words import Words
from hozen.risk import Limits


@pytest.mark.parametrize(("language", "high"), [("ja", "リスク高"), ("en", "high risk")])
def test_only_cells_with_components_lead_to_the_listing(language, high):
    cells = risk_matrix.matrix_cells(list("ACC"), list("ACC"), Limits(0.15, 0.3))
    chart = risk_matrix.risk_matrix_chart("listing", "place")
    with open_canvas(Words([risk_matrix.LABELS], language), chart.size) as canvas:
        chart.draw(cells, canvas)
        canvas.save()
        worst, mildest = canvas.hotspots()
    assert (worst.listing, worst.where, mildest.where) == (
        "listing",
        {"place": "9"},
        {"place": "1"},
    )
    assert worst.left > mildest.left and worst.top < mildest.top
    assert high in worst.label
    assert [text.get_text() for text in canvas.figure.axes[0].texts].count(high) == 3


def test_contours_of_a_normal_density_enclose_their_shares():
    axis = np.linspace(-6, 6, 301)
    density = np.exp(-(axis[:, None] ** 2 + axis**2) / 2)
    # Closed form: in two dimensions, the contour at height h of the peak encloses 1 − h.
    assert density_levels(density) == pytest.approx(1 - np.array(SHARES), abs=0.002)
