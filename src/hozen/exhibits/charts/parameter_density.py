"""Contours of a density of two parameters, such as a prior or a posterior."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hozen.exhibits.figure import BLUE, GREY, INK, Canvas

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Sections that draw a density list this file among their labels.
LABELS = "parameter_density"
SHARES = (0.99, 0.9, 0.5)
SHADES = ("#e1eef7", "#a9d0ea", "#5fa8d3")


def density_levels(density: NDArray[np.float64]) -> NDArray[np.float64]:
    """The heights of the contours that enclose `SHARES` of a density on an even grid."""
    descending = np.sort(density, axis=None)[::-1]
    return np.interp(SHARES, np.cumsum(descending) / descending.sum(), descending)


def draw_parameter_density(
    grid: pd.DataFrame, canvas: Canvas, x: str, y: str, *, x_label: str, y_label: str
) -> "Axes":
    """Shade the regions that hold 50, 90 and 99% of the probability, and mark the mode.

    `grid` has one row per point of an even grid: columns `x`, `y` and `density`, and the mode in
    `mode_X` and `mode_Y`, the same in every row. A column `prior_density` is drawn as outlines.
    """
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    words, axes = canvas.words, canvas.figure.subplots()
    table = grid.pivot(index=y, columns=x)
    xs, ys, density = table["density"].columns, table.index, table["density"].to_numpy()
    axes.contourf(xs, ys, density, [*density_levels(density), np.inf], colors=SHADES)
    axes.contour(xs, ys, density, density_levels(density), colors=BLUE, linewidths=0.5)
    mode = grid[f"mode_{x}"].iloc[0], grid[f"mode_{y}"].iloc[0]
    keys: list[Line2D | Patch] = [
        *axes.plot(*mode, "+", color=INK, markersize=8, label=words("density_mode"), clip_on=False),
        *(
            Patch(facecolor=shade, label=words("density_region", share=f"{share:.0%}"))
            for share, shade in zip(SHARES[::-1], SHADES[::-1], strict=True)
        ),
    ]
    if "prior_density" in grid:
        prior = table["prior_density"].to_numpy()
        levels = density_levels(prior)
        axes.contour(xs, ys, prior, levels, colors=GREY, linewidths=0.8, linestyles="--")
        keys.append(Line2D([], [], color=GREY, lw=0.8, ls="--", label=words("density_prior")))
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.legend(handles=keys, loc="upper left", bbox_to_anchor=(1, 1))
    return axes
