"""How an exhibit's CSV is shown as a table."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from hozen.exhibits.drawn import Align, DrawnTable
from hozen.exhibits.words import Words

Row = Mapping[str, Any]
Quotes = Callable[[pd.DataFrame, Words], Mapping[str, str]]
BLANK = "–"


@dataclass(frozen=True)
class Column:
    """One column of a table.

    `name` is the CSV's column, in which `{lang}` stands for the language. The heading is the
    label `label`, else the label `name`; `heading` is for one that needs no translation, or
    that is made from labels. A cell is its value in `format`, followed by "± `error`" where
    that column is named; with `translate`, the label that the value names; or what `cell`
    returns. `tone` and `link` give a cell's colour and address.
    """

    name: str
    format: str = ""
    label: str | None = None
    heading: str | Callable[[Words], str] | None = None
    error: str | None = None
    translate: bool = False
    cell: Callable[[Row, Words], str] | None = None
    align: Align | None = None
    tone: Callable[[Row], str] | None = None
    link: Callable[[Row], str] | None = None

    def source(self, words: Words) -> str:
        return self.name.replace("{lang}", words.language)

    def title(self, words: Words) -> str:
        if self.heading is None:
            return words(self.label or self.name.removesuffix("_{lang}"))
        return self.heading(words) if callable(self.heading) else self.heading

    def text(self, row: Row, words: Words) -> str:
        if self.cell:
            return self.cell(row, words)
        value = row[self.source(words)]
        if pd.isna(value) or value == "":
            return BLANK
        if self.translate:
            return words(str(value))
        if self.error and not pd.isna(row[self.error]):
            return f"{number(value, self.format)} ± {number(row[self.error], self.format)}"
        return number(value, self.format) if self.format else str(value)


def number(value: float, spec: str) -> str:
    """A number in a format such as ".3f", with a true minus sign and no negative zero."""
    if spec.endswith("d"):
        return format(int(value), spec).replace("-", "−")
    text = format(value, spec)
    if text.startswith("-") and not text.strip("-0.%"):
        text = text[1:]
    return text.replace("inf", "∞").replace("-", "−", text.startswith("-"))


@dataclass(frozen=True)
class Table:
    """A table exhibit.

    `arrange` selects or pivots the CSV's rows for display. `quotes` gives the values that the
    prose and the caption may cite. A `listing` can be sorted and filtered, also by its `facets`
    columns from a picture's hotspots. The CSV keeps the rows beyond `max_rows` and `pdf_rows`.
    """

    columns: Sequence[Column] | Callable[[pd.DataFrame], Sequence[Column]]
    arrange: Callable[[pd.DataFrame], pd.DataFrame] | None = None
    quotes: Quotes | None = None
    listing: bool = False
    facets: Sequence[str] = ()
    max_rows: int | None = None
    pdf_rows: int | None = None
    workbook: bool = False

    def arranged(self, frame: pd.DataFrame) -> tuple[pd.DataFrame, Sequence[Column]]:
        shown = self.arrange(frame) if self.arrange else frame
        return shown, self.columns(shown) if callable(self.columns) else self.columns

    def draw(self, frame: pd.DataFrame, words: Words) -> DrawnTable:
        shown, columns = self.arranged(frame)
        rows = shown.iloc[: self.max_rows].to_dict("records")
        return DrawnTable(
            header=[column.title(words) for column in columns],
            align=[column.align or ("right" if column.format else "left") for column in columns],
            rows=[[column.text(row, words) for column in columns] for row in rows],
            tones={i: list(map(c.tone, rows)) for i, c in enumerate(columns) if c.tone},
            links={i: list(map(c.link, rows)) for i, c in enumerate(columns) if c.link},
            facets={name: [str(row[name]) for row in rows] for name in self.facets},
            listing=self.listing,
            pdf_rows=self.pdf_rows,
        )
