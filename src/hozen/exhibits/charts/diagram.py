"""Boxes and arrows, drawn from a table of their places.

A row is one element: `shape`, `label` (a key of the labels, or empty), and `x`, `y`, `dx`, `dy`
in inches from the picture's lower left corner. A node has its centre at (x, y) and the size
(dx, dy); a connector runs from (x, y) by (dx, dy), with its label beside its middle.
"""

from typing import TYPE_CHECKING, Any

import pandas as pd

from hozen.exhibits.figure import BLUE, GREY, INK, PALE, Canvas
from hozen.records.transcribed import Data, one_of, optional

if TYPE_CHECKING:
    from matplotlib.axes import Axes

NODES = ("box", "accent", "round", "ellipse", "decision", "frame", "text")
CONNECTORS = ("line", "dashed", "arrow")


def diagram_data(path: str) -> Data:
    """The declaration of a diagram's data file."""
    places = dict.fromkeys(("x", "y", "dx", "dy"), float)
    return Data(path, {"shape": one_of(*NODES, *CONNECTORS), "label": optional(str), **places})


def draw_diagram(elements: pd.DataFrame, canvas: Canvas) -> None:
    width, height = canvas.figure.get_size_inches()
    canvas.figure.set_layout_engine("none")
    axes = canvas.figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    for element in elements.itertuples():
        label = canvas.words(element.label) if element.label else ""
        (_draw_connector if element.shape in CONNECTORS else _draw_node)(axes, element, label)


def _draw_node(axes: "Axes", node: Any, label: str) -> None:
    from matplotlib.patches import Ellipse, FancyBboxPatch, Polygon, Rectangle

    x, y, dx, dy = node.x, node.y, node.dx, node.dy
    corner = (x - dx / 2, y - dy / 2)
    look: dict[str, Any] = {"facecolor": PALE, "edgecolor": INK, "linewidth": 0.8}
    if node.shape == "frame":
        axes.add_patch(Rectangle(corner, dx, dy, fill=False, edgecolor=GREY, linestyle="--"))
        axes.text(corner[0] + 0.07, y + dy / 2 - 0.07, label, ha="left", va="top")
        return
    if node.shape == "box":
        axes.add_patch(Rectangle(corner, dx, dy, **look))
    elif node.shape == "accent":
        axes.add_patch(Rectangle(corner, dx, dy, fc="#cfe6f5", ec=BLUE, linewidth=1.8))
    elif node.shape == "round":
        axes.add_patch(FancyBboxPatch(corner, dx, dy, "round,pad=0,rounding_size=0.12", **look))
    elif node.shape == "ellipse":
        axes.add_patch(Ellipse((x, y), dx, dy, **look))
    elif node.shape == "decision":
        points = [(x - dx / 2, y), (x, y + dy / 2), (x + dx / 2, y), (x, y - dy / 2)]
        axes.add_patch(Polygon(points, **look))
    axes.text(x, y, label, ha="center", va="center")


def _draw_connector(axes: "Axes", connector: Any, label: str) -> None:
    x, y, dx, dy = connector.x, connector.y, connector.dx, connector.dy
    look = {
        "arrowstyle": "-|>" if connector.shape == "arrow" else "-",
        "linestyle": "--" if connector.shape == "dashed" else "-",
        "color": INK,
        "linewidth": 0.8,
        "shrinkA": 0,
        "shrinkB": 0,
    }
    axes.annotate("", (x + dx, y + dy), (x, y), arrowprops=look)
    if abs(dx) >= abs(dy):
        axes.text(x + dx / 2, y + dy / 2 + 0.04, label, ha="center", va="bottom", size="small")
    else:
        axes.text(x + dx / 2 + 0.06, y + dy / 2, label, ha="left", va="center", size="small")
