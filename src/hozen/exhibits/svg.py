"""A figure as the SVG that `savefig` would write, with less of matplotlib's work repeated."""

import io
from typing import Any

from matplotlib import rcParams
from matplotlib.backends.backend_mixed import MixedModeRenderer
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont
from matplotlib.textpath import TextToPath

_POINTS_PER_INCH = 72
_sizes: dict[tuple[str, str, float], tuple[float, float, float]] = {}
_outlines: dict[tuple[str, object, str], Any] = {}


def svg_bytes(figure: Figure) -> bytes:
    """`savefig` would draw the figure twice, and measure its texts anew each time."""
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if not axis.get_label_text():
                axis.set_label_coords(0.5, 0.5)  # Or the ticks are measured to place nothing.
    text, dots = io.StringIO(), rcParams["savefig.dpi"]
    figure.set_dpi(_POINTS_PER_INCH)
    width, height = inches = figure.get_size_inches()
    wide, high = inches * _POINTS_PER_INCH
    vectors = RendererSVG(wide, high, text, image_dpi=dots, metadata={"Date": None})  # type: ignore[no-untyped-call]
    renderer: Any = MixedModeRenderer(figure, width, height, dots, vectors)  # type: ignore[no-untyped-call]
    # A matplotlib that no longer looks for these two would only be slower.
    vars(vectors)["_text2path"] = _Shaper()
    vars(FigureCanvasSVG(figure))["get_renderer"] = lambda: renderer
    figure.draw(renderer)
    renderer.finalize()
    return text.getvalue().encode()


class _Shaper(TextToPath):
    """Shapes a text once for all figures. Only ASCII, since a missing glyph must warn in each."""

    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: Any
    ) -> tuple[float, float, float]:
        measure = super().get_text_width_height_descent
        if ismath or not _is_ascii(s):
            return measure(s, prop, ismath)
        if (key := (s, findfont(prop), prop.get_size_in_points())) not in _sizes:
            _sizes[key] = measure(s, prop, ismath)
        return _sizes[key]

    def get_glyphs_with_font(
        self,
        font: Any,
        s: str,
        glyph_map: Any = None,
        return_new_glyphs_only: bool = False,
        **options: Any,
    ) -> Any:
        shape = super().get_glyphs_with_font
        if not (return_new_glyphs_only and _is_ascii(s)):
            return shape(font, s, glyph_map, return_new_glyphs_only, **options)
        if (key := (s, font, repr(options))) not in _outlines:
            _outlines[key] = shape(font, s, **options)
        places, glyphs, boxes = _outlines[key]
        return places, {name: glyphs[name] for name in glyphs if name not in glyph_map}, boxes


def _is_ascii(text: str) -> bool:
    return text.isascii() and text.isprintable()
