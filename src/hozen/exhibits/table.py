"""How an exhibit's CSV is shown as a table."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from hozen.exhibits.drawn import Align, DrawnTable
from hozen.exhibits.words import Wording, Words

Row = Mapping[str, Any]
BLANK = "–"


@dataclass(frozen=True)
class Column:
    """One column of a `Table`.

    Parameters:
        name: The CSV's column, in which `{lang}` stands for the language.
        format: That of a number, such as ".3f" or ",d".
        label: The label that heads it, if not the label `name`.
        heading: The heading itself, or a function of the report's words that makes it.
        error: A column whose value follows as "± error".
        translate: Whether each value is the key of a label.
        cell: A function of the row and the report's words that gives the cell's text.
        align: By default, numbers go to the right.
        tone, link: Functions of the row that give a cell's colour and address.
        limits: Columns that hold limits, which a rounded value must not seem to cross.

    Example:
        >>> rate = Column("rate", ".3f", heading="Failures a year")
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
    limits: Sequence[str] = ()

    def source(self, words: Words) -> str:
        return self.name.replace("{lang}", words.language)

    def title(self, words: Words) -> str:
        if self.heading is None:
            key = self.label or self.name.removesuffix("_{lang}")
            return words(key) if words.translated or key in words else key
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
            return f"{rounded(value, self.format)} ± {rounded(row[self.error], self.format)}"
        limits = [row[name] for name in self.limits]
        return rounded(value, self.format, limits) if self.format else str(value)


def rounded(value: float, spec: str, limits: Sequence[float] = ()) -> str:
    """A number in a format such as ".3f", with a true minus sign and no negative zero.

    Parameters:
        value, spec: As for Python's `format`.
        limits: It gains digits until it lies on the same side of each as the value itself.

    Example:
        >>> rounded(0.298, ".2f", limits=[0.3])
        '0.298'
    """
    if spec.endswith("d"):
        return format(round(value), spec).replace("-", "−")
    for _ in range(12 if limits else 0):
        shown = float(
            format(value, spec).replace(",", "").removesuffix("%") + "e-2" * ("%" in spec)
        )
        if all((shown < at, shown > at) == (value < at, value > at) for at in limits):
            break
        spec = re.sub(r"(?<=\.)\d+", lambda digits: str(int(digits[0]) + 1), spec)
    text = format(value, spec)
    if text.startswith("-") and not text.strip("-0.%"):
        text = text[1:]
    return text.replace("inf", "∞").replace("-", "−", text.startswith("-"))


@dataclass(frozen=True)
class Table:
    """How an exhibit's CSV is shown as a table.

    Parameters:
        columns: The `Column`s, or a function of the table that gives them. By default, all.
        arrange: Selects or pivots the CSV's rows for display.
        listing: Whether a reader can sort and filter it.
        facets: Columns by which a picture's links select rows.
        max_rows, pdf_rows: The rows shown in all, and in the PDF. The CSV keeps the rest.
        workbook: Whether it also comes as an Excel file.
        caption, note: A text, or one for each language, where no label file gives it.

    Example:
        >>> view = Table([Column("tag"), Column("rate", ".3f")], caption="Failure rates")
    """

    columns: Sequence[Column] | Callable[[pd.DataFrame], Sequence[Column]] = ()
    arrange: Callable[[pd.DataFrame], pd.DataFrame] | None = None
    listing: bool = False
    facets: Sequence[str] = ()
    max_rows: int | None = None
    pdf_rows: int | None = None
    workbook: bool = False
    caption: Wording | None = None
    note: Wording | None = None

    def arranged(self, frame: pd.DataFrame) -> tuple[pd.DataFrame, Sequence[Column]]:
        shown = self.arrange(frame) if self.arrange else frame
        if callable(self.columns):
            return shown, self.columns(shown)
        formats = {"f": ".4g", "i": "d"}
        every = (Column(name, formats.get(shown[name].dtype.kind, "")) for name in shown)
        return shown, self.columns or list(every)

    def draw(self, frame: pd.DataFrame, words: Words) -> DrawnTable:
        shown, columns = self.arranged(frame)
        rows = _rows(shown.iloc[: self.max_rows])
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


def _rows(frame: pd.DataFrame) -> list[Row]:
    """As `to_dict("records")`, which is slow on text."""
    names = list(frame.columns)
    columns = ([None if v is pd.NA else v for v in column.tolist()] for _, column in frame.items())
    return [dict(zip(names, cells, strict=True)) for cells in zip(*columns, strict=True)]
