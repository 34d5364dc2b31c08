"""The type size and column widths with which a table fits the page."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from hozen.render.glyphs import width

# These two agree with the theme's exhibits.typ: the text block in points, a cell's padding in ems.
TEXT_WIDTH = 453.0
PADDING = 0.9
_SIZES = (9.0, 8.5, 8.0, 7.5, 7.0, 6.5)
# Bold letters are wider than the regular ones that are measured.
_BOLD = 1.08
# Smaller type reads better than a column of text narrower than this many ems.
_READABLE = 9.0
# A longer word is broken sooner than shrink the whole table.
_LONGEST_WORD = 18.0
# Japanese may break anywhere, but fewer than three characters a line are hard to read.
_WORD = re.compile(r"[\u3000-\u9fff\uff00-\uffef]{1,3}|[^\s\u3000-\u9fff\uff00-\uffef]+")


@dataclass(frozen=True)
class Fit:
    size: float
    # Of each column's text, in ems.
    widths: list[float]


def fit_columns(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Fit:
    """Wrap headings first, then the widest columns, then shrink the type, then break words."""
    cells = [{row[column] for row in rows} for column in range(len(header))]
    least = [
        min(max([_BOLD * _widest_word(title), *map(_widest_word, texts)]), _LONGEST_WORD)
        for title, texts in zip(header, cells, strict=True)
    ]
    body = [max([low, *map(width, texts)]) for low, texts in zip(least, cells, strict=True)]
    whole = [max(low, _BOLD * width(title)) for low, title in zip(body, header, strict=True)]
    readable = [max(low, min(high, _READABLE)) for low, high in zip(least, body, strict=True)]
    for size in _SIZES:
        room = TEXT_WIDTH / size - PADDING * len(header)
        if sum(body) <= room:
            return Fit(size, _share(body, whole, room))
        if sum(readable) <= room and size <= _SIZES[1]:
            return Fit(size, _share(readable, body, room))
    if sum(least) <= room:
        return Fit(size, _share(least, readable, room))
    # Each column keeps room for at least two letters, however many there are.
    size = min(size, TEXT_WIDTH / (len(header) * (PADDING + 2)))
    return Fit(size, _share([0.0] * len(header), least, TEXT_WIDTH / size - PADDING * len(header)))


def breakable(text: str, room: float) -> str:
    """The text with break points inside any word that would run over a column's edge."""
    if width(text) <= room:
        return text
    return _WORD.sub(
        lambda word: "\u200b".join(word[0]) if width(word[0]) > room else word[0], text
    )


def _widest_word(text: str) -> float:
    return max(map(width, _WORD.findall(text)), default=0)


def _share(least: list[float], most: list[float], room: float) -> list[float]:
    """Give every column what it wants, up to the largest common limit that fits the room."""

    def limited(limit: float) -> list[float]:
        return [max(low, min(high, limit)) for low, high in zip(least, most, strict=True)]

    if sum(most) <= room:
        return most
    fits, overflows = 0.0, max(most)
    while overflows - fits > 0.01:
        limit = (fits + overflows) / 2
        fits, overflows = (limit, overflows) if sum(limited(limit)) <= room else (fits, limit)
    return limited(fits)
