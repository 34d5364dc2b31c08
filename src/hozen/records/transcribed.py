"""The study's own data files: UTF-8 CSV, with `#` lines on top that name the source."""

import csv
import io
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from hozen.errors import InputError

Parser = Callable[[str], object]


def printed(text: str) -> str:
    """A printed number, kept as text because its last digit gives its precision."""
    if not re.fullmatch(r"-?\d+(\.\d+)?([eE][-+]?\d+)?", text):
        raise ValueError("is not a number")
    return text


def positive(text: str) -> float:
    if (value := float(printed(text))) <= 0:
        raise ValueError("is not above zero")
    return value


def one_of(*choices: str) -> Parser:
    def parse(text: str) -> str:
        if text not in choices:
            raise ValueError(f"is not one of {', '.join(choices)}")
        return text

    return parse


@dataclass(frozen=True)
class optional:
    """A column whose cells may be empty. They become NaN among numbers, and "" among text."""

    parser: Parser

    def __call__(self, text: str) -> object:
        if text:
            return _parse(self.parser, text)
        return math.nan if self.parser in (int, float, positive) else ""


def _parse(parser: Parser, text: str) -> object:
    if not text and not isinstance(parser, optional):
        raise ValueError("is empty")
    if parser is int and not re.fullmatch(r"-?\d+", text):
        raise ValueError("is not a whole number")
    return parser(printed(text) if parser is float else text)


@dataclass(frozen=True, eq=False)
class Data:
    """A data file as a step's input: its path under `data/`, and a parser for each column.

    A parser raises ValueError with the end of a sentence. No two rows may share the `key`
    columns. The table's index is the row's line in the file.
    """

    path: str
    columns: Mapping[str, Parser]
    key: Sequence[str] = ()

    def files(self, root: Path) -> Sequence[Path]:
        return [root / self.path]

    def error(self, line: int, cause: str) -> InputError:
        return InputError(f"data/{self.path}, row {line}: {cause}")

    def load(self, root: Path) -> pd.DataFrame:
        (header_line, header), *rows = self._rows(root / self.path)
        if missing := [name for name in self.columns if header.count(name) != 1]:
            raise self.error(header_line, f"the header needs one each of {', '.join(missing)}.")
        parsed = {line: self._record(line, header, cells) for line, cells in rows}
        frame = pd.DataFrame.from_dict(parsed, orient="index")
        if self.key and (repeated := frame.duplicated(list(self.key))).any():
            raise self.error(repeated.idxmax(), f"an earlier row has this {', '.join(self.key)}.")
        return frame

    def _rows(self, file: Path) -> list[tuple[int, list[str]]]:
        try:
            text = file.read_bytes().decode("utf-8-sig")
        except FileNotFoundError:
            raise InputError(f"data/{self.path}: the file is missing.") from None
        except UnicodeDecodeError as error:
            line = error.object.count(b"\n", 0, error.start) + 1
            raise self.error(line, "this is not UTF-8. Save the file as UTF-8.") from None
        # Comments become empty lines, so that rows keep their numbers.
        text = re.sub(r"\A(#.*\n)+", lambda found: "\n" * found[0].count("\n"), text)
        reader = csv.reader(io.StringIO(text, newline=""), strict=True)
        try:
            rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
        except csv.Error as error:
            raise self.error(reader.line_num, f"this is not CSV ({error}).") from None
        rows = [(line, cells) for line, cells in rows if any(cells)]
        if len(rows) < 2:
            raise InputError(f"data/{self.path}: the file needs a header and at least one row.")
        return rows

    def _record(self, line: int, header: list[str], cells: list[str]) -> dict[str, object]:
        if len(cells) != len(header):
            raise self.error(line, f"it has {len(cells)} cells, and the header {len(header)}.")
        record = {}
        for name, parser in self.columns.items():
            text = cells[header.index(name)]
            try:
                record[name] = _parse(parser, text)
            except ValueError as error:
                raise self.error(line, f'"{text}" in column {name} {error}.') from None
        return record
