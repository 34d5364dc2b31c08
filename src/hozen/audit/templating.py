"""The templates of the audit pages. They escape every value."""

import shutil
from collections.abc import Sequence
from copy import copy
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter

from hozen.audit import addresses
from hozen.audit.lexer import PlainPython
from hozen.audit.provenance import place
from hozen.render.assets import write_assets
from hozen.render.html_table import html_table

TEMPLATES = Path(__file__).with_name("templates")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        input_copy=addresses.input_copy,
        code_link=addresses.code_link,
        table_link=addresses.table_link,
        file_link=addresses.file_link,
        place=place,
        table=lambda table, heading: Markup(html_table(table, heading)),
    )
    return environment


def fill_template(name: str, /, **values: object) -> str:
    return _environment().get_template(name).render(values)


@cache
def _formatter(anchors: bool) -> "HtmlFormatter[str]":
    """Making one takes longer than colouring a function."""
    return HtmlFormatter(linenos="inline", linespans="L" * anchors)


def highlighted(source: str, first_line: int = 1, *, anchors: bool = True) -> Markup:
    """Python as HTML, with numbered lines that may have the anchors `L-1`, `L-2`..."""
    formatter = copy(_formatter(anchors))
    formatter.linenostart = first_line
    html = highlight(source, PlainPython(stripnl=False), formatter)
    # It scrolls sideways, so the keyboard must reach it.
    return Markup(html.replace("<pre>", '<pre tabindex="0">', 1))


def write_pages(folder: Path, pages: dict[str, str], assets: Sequence[str]) -> None:
    """Write pages by file name, with our `assets`, and the theme and fonts that they need."""
    write_assets(folder / "assets", set().union(*pages.values()))
    for name in assets:
        shutil.copyfile(TEMPLATES / name, folder / "assets" / name)
    for name, page in pages.items():
        (folder / name).write_bytes(page.encode())
