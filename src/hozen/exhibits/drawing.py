"""Turn an exhibit's CSV into what one language shows of it."""

from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

import pandas as pd

from hozen.exhibits.drawn import Drawn, DrawnFigure
from hozen.exhibits.figure import Chart, open_canvas
from hozen.exhibits.origin import origin_line
from hozen.exhibits.section import Step
from hozen.exhibits.words import Phrase, Words


@dataclass(frozen=True)
class Drawing:
    """`file` is a figure's SVG or a listing's workbook."""

    drawn: Drawn
    file: bytes | None


def draw_exhibit(
    step: Step,
    frame: pd.DataFrame,
    words: Words,
    aliases: list[str],
    watch: AbstractContextManager[object] | None = None,
) -> Drawing:
    """`watch` surrounds the exhibit's own drawing code."""
    view = step.view
    assert view and step.basis
    labels = words.exhibit(step.id)
    quotes = {k: str(v) for k, v in view.quotes(frame.copy(), words).items()} if view.quotes else {}

    def fill(phrase: Phrase | None) -> str:
        try:
            return phrase.text(words.language).format_map(quotes).strip() if phrase else ""
        except KeyError as unknown:
            raise words.unknown_quote(step.id, unknown.args[0]) from None

    drawn = Drawn(
        id=step.id,
        caption=fill(labels.caption),
        origin=origin_line(step.id, step.basis, aliases, words),
        basis=step.basis,
        note=fill(labels.note),
        aliases=aliases,
        quotes=quotes,
    )
    if isinstance(view, Chart):
        if not labels.alt:
            raise words.missing(f'"alt" under {step.id}')
        with open_canvas(words, view.size) as canvas:
            with watch or nullcontext():
                view.draw(frame.copy(), canvas)
            svg = canvas.save()
            width, height = canvas.figure.get_size_inches()
            drawn.figure = DrawnFigure(
                alt=fill(labels.alt),
                width_inches=width,
                height_inches=height,
                hotspots=canvas.hotspots(),
            )
        return Drawing(drawn, svg)
    with watch or nullcontext():
        drawn.table = view.draw(frame.copy(), words)
    if view.max_rows is not None and (total := len(view.arranged(frame)[0])) > view.max_rows:
        drawn.note = f"{drawn.note} {words('rows_cut', shown=view.max_rows, total=total)}".strip()
    if not view.workbook:
        return Drawing(drawn, None)
    from hozen.exhibits.workbook import workbook_bytes

    drawn.workbook = True
    return Drawing(drawn, workbook_bytes(view, frame, words, fill(labels.note)))
