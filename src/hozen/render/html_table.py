"""A drawn table as HTML. The theme's script adds sorting and filtering to a listing."""

import html
import json
from collections.abc import Iterable

from hozen.exhibits.drawn import DrawnTable
from hozen.render.glyphs import width

# A cell up to this many ems stays on one line; a narrow screen scrolls the table instead.
_UNBROKEN_CELL = 11
# A heading up to this many ems breaks only at spaces, never inside a Japanese word.
_UNBROKEN_HEADING = 7


def escape(text: str) -> str:
    """Text for an element or an attribute. Quarto would read `{{<` even inside raw HTML."""
    return html.escape(text).replace("{", "&#123;")


def html_table(table: DrawnTable, labelled_by: str = "") -> str:
    """The table in its scrolling frame. `labelled_by` is the id of its caption."""
    styles = [
        _style(align, {row[column] for row in table.rows}, _UNBROKEN_CELL)
        for column, align in enumerate(table.align)
    ]
    header = "".join(
        f'<th scope="col"{_classes(_style(align, [title], _UNBROKEN_HEADING))}>{escape(title)}</th>'
        for title, align in zip(table.header, table.align, strict=True)
    )
    rows = "".join(_row(table, row, styles) for row in range(len(table.rows)))
    label = f' role="group" aria-labelledby="{escape(labelled_by)}"' if labelled_by else ""
    return (
        f'<div class="table-frame{" listing" if table.listing else ""}" tabindex="0"{label}>'
        '<table data-quarto-disable-processing="true">\n'
        f"<thead><tr>{header}</tr></thead>\n<tbody>\n{rows}</tbody></table></div>"
    )


def _style(align: str, texts: Iterable[str], unbroken: float) -> str:
    return f"{align} wraps" if any(width(text) > unbroken for text in texts) else align


def _classes(names: str) -> str:
    names = names.removeprefix("left").strip()
    return f' class="{escape(names)}"' if names else ""


def _row(table: DrawnTable, row: int, styles: list[str]) -> str:
    cells = []
    for column, (text, style) in enumerate(zip(table.rows[row], styles, strict=True)):
        content = escape(text)
        if column in table.links and (link := table.links[column][row]):
            content = f'<a href="{escape(link)}">{content}</a>'
        if column in table.tones and (tone := table.tones[column][row]):
            style += f" tone-{tone}"
        cells.append(f"<td{_classes(style)}>{content}</td>")
    facets = {name: values[row] for name, values in table.facets.items()}
    data = f" data-facets={json_attribute(facets)}" if facets else ""
    return f"<tr{data}>{''.join(cells)}</tr>\n"


def json_attribute(values: dict[str, str]) -> str:
    """The quoted value of an attribute that the script reads."""
    text = json.dumps(values, ensure_ascii=False, separators=(",", ":"))
    return "'" + html.escape(text, quote=False).replace("'", "&#x27;") + "'"
