"""The years and dates that head the columns of a wide table, or name its sheets."""

import re
from dataclasses import replace

import numpy as np

from hozen.records import vocabulary
from hozen.records.dates import parse_moment, possible_orders
from hozen.records.intake import mapped
from hozen.records.results import IGNORE, UNREADABLE, ResultCodes
from hozen.records.spelling import fold
from hozen.records.table import Table

_LIKE_A_PERIOD = re.compile(r"(?!.*(計|回数|件数|年数|total|count)).*(\d|年|期|year)")
_ABOUT_RESULTS = re.compile(
    r"の?(点検|検査|定検|定修)?(結果|判定)?$|(?i:inspection|results?|year|^[xy](?=\d{4}$))"
)


def period_of(heading: str) -> str:
    """A heading such as "2019年度 点検結果" without the words that every such column has."""
    return _ABOUT_RESULTS.sub("", " ".join(heading.split())).strip(" _")


def is_period(heading: str) -> bool:
    return bool(parse_moment(period_of(heading)) or possible_orders([period_of(heading)]))


def with_sheet_name_as_time(table: Table) -> Table:
    width, name = len(table.headings), table.place.sheet
    if not is_period(name):
        raise table.place.error("`time_in_sheet_name` needs a sheet named as a year or a date.")
    fields = {field: n for field, n in table.fields.items() if field not in vocabulary.TIMES}
    rows = [(*row[:width], period_of(name)) for row in table.rows]
    return replace(
        table, headings=(*table.headings, ""), fields=fields | {"date": width}, rows=rows
    )


def refuse_doubtful_periods(table: Table, codes: ResultCodes) -> None:
    """No column of results may be passed over, or merged, because of a slip in its heading."""
    seen: dict[object, int] = {}
    for column in table.series:
        period = period_of(table.headings[column])
        if seen.setdefault(parse_moment(period) or period, column) != column:
            raise table.at(None, column).error(f'"{period}" heads two columns. Correct one.')
    first, last = min(table.series), max(table.series)
    taken = {*table.series, *table.fields.values()}
    for column in range(max(map(len, table.rows), default=0)):
        heading = fold(table.heading(column))
        suspect = _LIKE_A_PERIOD.match(heading) if heading else first < column <= last + 1
        if column in taken or not suspect:
            continue
        cells = [row[column] for row in table.rows if column < len(row) and row[column]]
        meanings = mapped(cells, codes.meaning, np.int8)
        if np.isin(meanings, (UNREADABLE, IGNORE), invert=True).sum() > len(cells) / 2:
            raise table.at(None, column).error(
                f'this column holds results, but its heading "{table.heading(column)}" is not a '
                "year or a date. Write one such as 2019, 2019年度 or 2019-10, or remove the column."
            )


def with_continued_years(table: Table) -> Table:
    """After 平成10年度 or 1998, the next headings may be cut to 11 and 12, or to 99 and 00."""
    headings, series = list(table.headings), set(table.series)
    for column in range(min(series) + 1, len(headings)):
        short = re.fullmatch(r"'?(\d\d?)(年度?)?", fold(headings[column]))
        before = column - 1 in series and parse_moment(period_of(headings[column - 1]))
        if not short or not before or before.month:
            continue
        number, year = int(short[1]), before.year + 1
        readings = (parse_moment(f"{era}{number}") for era in "SHR")
        if number == year % 100 or any(moment and moment.year == year for moment in readings):
            headings[column] = f"{year}年度" if before.fiscal else str(year)
            series.add(column)
    return replace(table, headings=tuple(headings), series=sorted(series))
