"""Steps' tables as CSV, read back with the types and values that they were written with."""

import csv
import io
import json
import re
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from hozen.errors import InputError
from hozen.messages import Message
from hozen.workflow import layout
from hozen.workflow.plan import PlannedStep

_DTYPES = {
    "boolean": "bool",
    "integer": "int64",
    "floating": "float64",
    "mixed-integer-float": "float64",
    "datetime64": "datetime64[ns]",
    "datetime": "datetime64[ns]",
}
_PLAIN = ("float64", "int64", "bool")
# A spreadsheet would run such text as a formula; a leading apostrophe keeps it text.
_FORMULA = re.compile(r"(?![-+]?\d+\.?\d*(e[-+]?\d+)?\Z)\s*['=+\-@＝＋－＠]", re.IGNORECASE)


def to_csv(frame: pd.DataFrame) -> tuple[str, dict[str, str]]:
    """The CSV text, and the type of each column."""
    # A named index, as `groupby` leaves it, is part of the table.
    if all(frame.index.names) and not set(frame.index.names) & set(frame.columns):
        frame = frame.reset_index()
    columns = {str(name): column for name, column in frame.items()}
    if len(columns) < len(frame.columns):
        raise InputError(Message("authoring.repeated_column", columns=list(frame.columns)))
    types = {name: _type(column) for name, column in columns.items()}
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows(zip(*map(_cells, columns.values(), types.values()), strict=True))
    return text.getvalue(), types


def _cells(column: pd.Series, kind: str) -> list[Any]:
    """As `DataFrame.to_csv` writes them, which takes three times as long."""
    if kind == "str":
        cells = list(map(cache(_guarded), map(str, column.tolist())))
    else:
        cells = (column if column.dtype in _PLAIN else column.astype(str)).tolist()
    for row in column.isna().to_numpy().nonzero()[0].tolist():
        cells[row] = ""
    return cells


def _guarded(text: str) -> str:
    # The CSV writer would leave a lone carriage return unquoted.
    text = re.sub(r"\r\n?", "\n", text)
    return f"'{text}" if _FORMULA.match(text) else text


def _type(column: pd.Series) -> str:
    kind = _DTYPES.get(pd.api.types.infer_dtype(column, skipna=True), "str")
    if column.isna().any():
        return {"bool": "boolean", "int64": "Int64"}.get(kind, kind)
    return kind


def from_csv(path: Path, types: dict[str, str]) -> pd.DataFrame:
    dates = [name for name, kind in types.items() if kind.startswith("datetime")]
    frame = pd.read_csv(
        path,
        dtype={**types, **dict.fromkeys(dates, "str")},
        keep_default_na=False,
        na_values={name: [""] for name, kind in types.items() if kind != "str"},
        skip_blank_lines=False,
        encoding="utf-8",
    )
    for name, kind in types.items():
        if kind == "str":
            frame[name] = frame[name].str.removeprefix("'")
        elif name in dates:
            frame[name] = pd.to_datetime(frame[name], format="ISO8601")
    return frame


def read_result(out: Path, step: PlannedStep) -> pd.DataFrame:
    """A finished step's table, with its shards joined."""
    parts = [
        from_csv(out / csv, json.loads((out / layout.types(job)).read_bytes())[step.id])
        for job, csv in step.parts.items()
    ]
    return pd.concat(parts, ignore_index=True)
