"""What the card of each number and claim shows: its value, its cells and its lines of code."""

import csv
import textwrap
from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from hozen.audit import addresses
from hozen.audit.provenance import Provenance, StatementRecord, place
from hozen.audit.statement_tables import value_text
from hozen.audit.watch import Function
from hozen.exhibits.stated import StoredCells

SHOWN_ROWS, SHOWN_COLUMNS = 4, 4


class Cards:
    """`source` gives the path of a code file, and the tables lie under `out`."""

    def __init__(self, provenance: Provenance, source: Callable[[str], Path], out: Path) -> None:
        self._provenance, self._out = provenance, out
        self._lines = cache(lambda file: source(file).read_text("utf-8-sig").split("\n"))
        self._table = cache(self.rows)

    def rows(self, id: str, most: int) -> list[list[str]]:
        """The start of a step's CSV, cell for cell: its header, and `most` rows of each shard."""
        csv.field_size_limit(2**31 - 1)
        rows: list[list[str]] = []
        for part in self._provenance.steps[id].tables:
            with (self._out / part).open(encoding="utf-8", newline="") as file:
                rows += islice(csv.reader(file), bool(rows), most + 1)
        return rows

    def code(self, file: str, first: int, last: int) -> str:
        return "\n".join(self._lines(file)[first - 1 : last]) if file else ""

    def card(self, id: str, statement: StatementRecord) -> dict[str, Any]:
        call, (first, last) = statement["call"], statement["lines"]
        at = Function(name=call["name"], file=call["file"], first_line=first, last_line=last)
        tables = dict.fromkeys(cells["table"] for cells in statement["cells"])
        steps = (self._provenance.steps[table].function for table in tables)
        return {
            "kind": statement["kind"],
            "value": value_text(statement),
            "cells": [self._cells(id, cells) for cells in statement["cells"]],
            "code": textwrap.dedent(self.code(call["file"], first, last)),
            "stated": [place(at), addresses.code_link(at)],
            "computed": [
                [f"{f['name']}, {place(f)}", addresses.code_link(f)] for f in steps if f["file"]
            ],
        }

    def _cells(self, id: str, cells: StoredCells) -> dict[str, Any]:
        numbers = list(_expanded(cells["rows"]))
        # Only as far as is shown, in a few lengths, so that cards can share what was read.
        table = self._table(cells["table"], 10 ** len(str(max(numbers[:SHOWN_ROWS], default=0))))
        header = table[0]
        shown = [header.index(name) for name in cells["columns"][:SHOWN_COLUMNS]]
        return {
            "table": cells["table"],
            "count": len(numbers) * len(cells["columns"]),
            "header": [header[column] for column in shown],
            # A row's first cell is most often its name.
            "rows": [
                [
                    number,
                    table[number][0][:30] if 0 not in shown else "",
                    *(table[number][column][:60] for column in shown),
                ]
                for number in numbers[:SHOWN_ROWS]
            ],
            "link": addresses.cells_link(cells, id),
        }


def _expanded(ranges: str) -> Iterator[int]:
    for span in filter(None, ranges.split(",")):
        first, _, last = span.partition("-")
        yield from range(int(first), int(last or first) + 1)
