"""Our SVG against matplotlib's own `savefig`."""

import io

import numpy as np
import pytest
from matplotlib import patheffects

from hozen.exhibits.figure import open_canvas
from hozen.exhibits.words import Words


def panels(figure):
    left, right = figure.subplots(1, 2, sharey=True)
    left.semilogx([1, 1000], [0, 3e7], label="故障率 rate")
    left.set(xlabel="Age", title=r"$\beta = 2$")
    left.legend()
    right.text(0.5, 1e7, "Age", size=14, path_effects=[patheffects.withStroke(linewidth=2)])
    right.text(0.2, 1e7, "Age", family="DejaVu Sans")
    right.xaxis.tick_top()
    right.set_title("Age")


def raster(figure):
    axes = figure.subplots()
    figure.colorbar(axes.imshow(np.arange(12).reshape(3, 4)))
    axes.scatter([0, 1], [1, 2], rasterized=True)
    figure.supylabel("Age")


def unlaid(figure):
    figure.set_layout_engine("none")
    figure.add_axes((0.2, 0.2, 0.7, 0.7), polar=True).plot([0, 1], [1, 2])


def empty(figure):
    figure.text(0.5, 0.5, "")


@pytest.mark.parametrize("draw", [panels, raster, unlaid, empty])
def test_a_figure_has_the_bytes_that_savefig_gives_whatever_was_drawn_before(draw):
    def drawn(save):
        with open_canvas(Words(["common"], "ja"), (5, 3)) as canvas:
            draw(canvas.figure)
            return save(canvas)

    def by_savefig(canvas):
        canvas.figure.savefig(buffer := io.BytesIO(), format="svg", metadata={"Date": None})
        return buffer.getvalue()

    ours = [drawn(lambda canvas: canvas.save()) for _ in range(2)]
    assert ours == [drawn(by_savefig)] * 2


def test_a_missing_glyph_is_reported_for_each_figure(caplog):
    for _ in range(2):
        with open_canvas(Words(["common"], "en"), (2, 2)) as canvas:
            canvas.figure.text(0.5, 0.5, "ok 🦀")
            canvas.save()
    assert ["U+1F980" in record.getMessage() for record in caplog.records] == [True, True]
