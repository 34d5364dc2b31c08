"""A listing as an Excel workbook: headings in the report's language, numbers as numbers."""

import io
import math
from datetime import datetime

import pandas as pd
import xlsxwriter

from hozen.exhibits.table import Column, Row, Table
from hozen.exhibits.words import Words


def workbook_bytes(table: Table, frame: pd.DataFrame, words: Words, note: str) -> bytes:
    shown, columns = table.arranged(frame)
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        # A fixed date gives the same bytes on every run.
        book.set_properties({"created": datetime(2000, 1, 1)})
        sheet = book.add_worksheet(words("listing_sheet"))
        # Text stays text, even where it looks like a formula or an address.
        sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
        bold = book.add_format({"bold": True})
        sheet.write_row(0, 0, [column.title(words) for column in columns], bold)
        for index, row in enumerate(shown.to_dict("records"), start=1):
            sheet.write_row(index, 0, [_value(column, row, words) for column in columns])
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(shown), len(columns) - 1)
        sheet.set_column(0, len(columns) - 1, 16)
        if note:
            book.add_worksheet(words("note_sheet")).write_string(0, 0, note)
    return buffer.getvalue()


def _value(column: Column, row: Row, words: Words) -> float | str:
    value = row.get(column.source(words))
    if (
        column.format
        and not column.cell
        and isinstance(value, int | float)
        and math.isfinite(value)
    ):
        return value
    return column.text(row, words)
