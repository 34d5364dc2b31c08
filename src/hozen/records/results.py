"""What the codes in a column of results mean."""

import re
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from hozen.records.intake import Intake, mapped
from hozen.records.plant_settings import Meaning
from hozen.records.spelling import fold
from hozen.records.table import Table
from hozen.records.vocabulary import RESULTS

# In the order in which they prevail when one component has several at one time.
MEANINGS = get_args(Meaning)
FAILED, REPAIRED, REPLACED, INSTALLED, PASSED, END, RETIRED, IGNORE = range(len(MEANINGS))
UNREADABLE = -1
_WITH_ACTION: dict[tuple[int, ...], int] = {
    (PASSED, REPLACED): REPLACED,
    (FAILED, REPLACED): FAILED,
    (FAILED, REPAIRED): REPAIRED,
}


def _key(code: str) -> str:
    return re.sub(r"^(\d+)[.,]0+$", r"\1", fold(code))


class ResultCodes:
    """Reads one table's results, and accounts for those that are not used."""

    def __init__(self, table: Table, intake: Intake) -> None:
        self._table, self._intake = table, intake
        self._given = {_key(code): meaning for code, meaning in intake.settings.results.items()}
        self._numbers = {code: MEANINGS.index(m) for code, m in (RESULTS | self._given).items()}

    def meaning(self, text: str) -> int:
        key = _key(text)
        if key in self._numbers:
            return self._numbers[key]
        # A result and its action in one cell, such as "NG (replaced)" or "×交換".
        key = re.sub(r"[(),/&+→・、]|and", "", key[:40])
        pairs = ((key[:cut], key[cut:]) for cut in range(1, len(key)))
        meanings = (tuple(self._numbers.get(part, UNREADABLE) for part in pair) for pair in pairs)
        return next((_WITH_ACTION[pair] for pair in meanings if pair in _WITH_ACTION), UNREADABLE)

    def of_cells(self, records: NDArray[np.intp], columns: NDArray[np.intp]) -> NDArray[np.int8]:
        rows = self._table.rows
        texts = [rows[r][c] for r, c in zip(records.tolist(), columns.tolist(), strict=True)]
        meanings = mapped(texts, self.meaning, np.int8)
        for index in np.flatnonzero(np.isin(meanings, (UNREADABLE, IGNORE))).tolist():
            self._account_for(int(records[index]), int(columns[index]), meanings[index])
        return meanings

    def of_rows(self, every_row: Meaning | None) -> NDArray[np.int8]:
        table = self._table
        if every_row:
            return np.full(len(table), MEANINGS.index(every_row), np.int8)
        texts = table.texts("result")
        meanings = mapped(texts, self.meaning, np.int8)
        if "action" in table:
            actions = mapped(table.texts("action"), self.meaning, np.int8)
            meanings[(actions == REPLACED) & ~mapped(texts, bool, bool)] = REPLACED
            for (result, action), both in _WITH_ACTION.items():
                meanings[(meanings == result) & (actions == action)] = both
        if {"0", "1"} & set(map(_key, set(texts))) - self._given.keys():
            if re.search("合否|良否|pass|ok", fold(table.heading("result"))):
                raise table.at(None, "result").error(
                    f'under "{table.heading("result")}", 1 may mean passed or failed. '
                    "Give 0 and 1 their meanings under `results:` in plant.yaml."
                )
            self._intake.assume(table.at(None, "result"), "digit_results")
        for record in np.flatnonzero(np.isin(meanings, (UNREADABLE, IGNORE))).tolist():
            if meanings[record] == IGNORE or not self._is_shifted(record):
                self._account_for(record, table.fields["result"], meanings[record])
        return meanings

    def _account_for(self, record: int, column: int, meaning: int) -> None:
        findings = self._intake.set_aside if meaning == IGNORE else self._intake.faults
        code = "ignored_result" if meaning == IGNORE else "bad_result"
        findings.append(self._table.unreadable(record, column, code))

    def _is_shifted(self, record: int) -> bool:
        """A row can be shifted and still have the right length, if its last cell was left off."""
        table, column = self._table, self._table.fields["result"]
        row = table.rows[record]
        beside = row[column + 1] if column + 1 < len(row) else ""
        shifted = (
            bool(table.delimiter and row[column])
            and table.fields.get("action") != column + 1
            and len(beside) > 1
            and not beside.isdigit()
            and self.meaning(beside) not in (UNREADABLE, IGNORE)
        )
        if shifted:
            place = table.at(record, column)
            self._intake.faults.append(
                place.finding("shifted_result", text=row[column], code=beside)
            )
        return shifted
