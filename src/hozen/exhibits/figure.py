"""How an exhibit's CSV is shown as a picture."""

from __future__ import annotations

import io
import logging
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from hozen import fonts
from hozen.exhibits.drawn import Hotspot
from hozen.exhibits.words import Wording, Words
from hozen.messages import Message

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

STYLE = Path(__file__).with_name("figures.mplstyle")
# Okabe and Ito's palette, which survives colour blindness. Pair colours with line styles.
BLUE, VERMILION, GREEN, ORANGE = (f"C{index}" for index in range(4))
INK, GREY, PALE = "#222222", "#767676", "#eef1f4"
# They differ in lightness too, so that they hold in grey print.
RISK_COLOURS = {"low": "#dcefe6", "medium": "#f7cf73", "high": "#e2784f"}

Box = tuple[float, float, float, float]
_MISSING_GLYPH = r"Glyph (\d+) .* missing"
_log = logging.getLogger(__name__)


def plain(text: str) -> str:
    """Text from data, which matplotlib must not read as mathematics."""
    return text.replace("$", r"\$")


class Canvas:
    """What a `Chart`'s function draws on: a matplotlib `figure`, and the `words` of a language.

    Example:
        >>> def draw(table, canvas):
        ...     canvas.figure.subplots().plot(table["age"], table["rate"])
    """

    def __init__(self, figure: Figure, words: Words) -> None:
        self.figure = figure
        self.words = words
        self._links: list[tuple[Axes, Box, str, str, Mapping[str, str]]] = []

    def link(self, axes: Axes, box: Box, label: str, listing: str, **where: str) -> None:
        """Lead from the data rectangle (x0, y0, x1, y1) to the rows of a listing."""
        self._links.append((axes, box, label, listing, where))

    def hotspots(self) -> list[Hotspot]:
        """The links' places, which are known only once the figure has been laid out."""
        spots = []
        for axes, box, label, listing, where in self._links:
            to_share = axes.transData + self.figure.transFigure.inverted()
            corners = to_share.transform([box[:2], box[2:]]).round(4)
            (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
            spots.append(
                Hotspot(
                    left=left,
                    top=round(1 - top, 4),
                    width=round(right - left, 4),
                    height=round(top - bottom, 4),
                    label=label,
                    listing=listing,
                    where=dict(where),
                )
            )
        return spots

    def save(self, format: str = "svg") -> bytes:
        """The picture, with the same bytes on every run."""
        if format == "svg":
            from hozen.exhibits.svg import svg_bytes

            return svg_bytes(self.figure)
        buffer, undated = io.BytesIO(), {"CreationDate": None} if format == "pdf" else None
        self.figure.savefig(buffer, format=format, metadata=undated)
        return buffer.getvalue()


@dataclass(frozen=True)
class Chart:
    """How an exhibit's CSV is shown as a figure.

    Parameters:
        draw: A function of the table and a `Canvas`. It sees the CSV alone.
        size: In inches, at most 6.3 wide.
        caption, note: A text, or one for each language, where no label file gives it.
        alt: Likewise, what the figure shows, for a reader who cannot see it.

    Example:
        >>> view = Chart(lambda table, canvas: None, caption="Rates", alt="Rates rise with age.")
    """

    draw: Callable[[pd.DataFrame, Canvas], None]
    size: tuple[float, float] = (5.6, 3.4)
    caption: Wording | None = None
    note: Wording | None = None
    alt: Wording | None = None


@contextmanager
def open_canvas(words: Words, size: tuple[float, float]) -> Iterator[Canvas]:
    """A canvas in the report's style. A character that no font has is a box, with a warning."""
    # Imported here, so that analyses do not pay for it.
    from matplotlib import style
    from matplotlib.figure import Figure

    _register_fonts()
    with style.context(["default", STYLE]), warnings.catch_warnings(record=True) as caught:
        warnings.filterwarnings("always", message=_MISSING_GLYPH)
        yield Canvas(Figure(figsize=size), words)
    for warning in {str(each.message): each for each in caught}.values():
        if found := re.match(_MISSING_GLYPH, str(warning.message)):
            _warn_of_glyph(int(found[1]))
        else:
            warnings.warn(warning.message, stacklevel=1)


def warm_up() -> None:
    """Draw once, so that processes forked from this one find matplotlib's caches filled."""
    with open_canvas(Words(["common"], "en"), (2, 2)) as canvas:
        axes = canvas.figure.subplots()
        axes.plot([1, 10], label="$x^2$")
        axes.set_yscale("log")
        axes.legend()
        canvas.save()


def _warn_of_glyph(code: int) -> None:
    shown = chr(code) if chr(code).isprintable() else ""
    _log.warning(Message("authoring.figure_glyph", character=shown, point=code))


class _MathGlyphGuard(logging.Handler):
    """Inside mathematics, matplotlib only logs a missing glyph and draws a dummy."""

    def emit(self, record: logging.LogRecord) -> None:
        if found := re.search(r"\[U\+(\w+)\], substituting", record.getMessage()):
            _warn_of_glyph(int(found[1], 16))


@cache
def _register_fonts() -> None:
    import matplotlib
    from matplotlib.font_manager import fontManager

    # A font of the machine might have the name of a bundled one, and would be preferred.
    bundled = matplotlib.get_data_path()
    fontManager.ttflist = [font for font in fontManager.ttflist if font.fname.startswith(bundled)]
    fontManager.addfont(fonts.SANS)
    logging.getLogger("matplotlib.mathtext").addHandler(_MathGlyphGuard())
