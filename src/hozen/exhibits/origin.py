"""An exhibit's id says where it comes from: `kiritani-table-2-1` is Kiritani's Table 2-1."""

import re

from hozen.exhibits.words import Words

_PRINTED = re.compile(r"(?P<paper>[a-z]+)-(?P<kind>table|fig)-(?P<number>(\d+|[a-z])-\d+|\d+)")


def paper_of(id: str) -> str:
    return id.partition("-")[0]


def is_printed(id: str) -> bool:
    """Whether the exhibit stands in a paper, as against one that we added."""
    return paper_of(id) not in ("plant", "study") and bool(_PRINTED.fullmatch(id))


def original_name(id: str, words: Words) -> str:
    """Such as "Kiritani 2011, Table 2-1"; empty for an exhibit that we added."""
    found = _PRINTED.fullmatch(id)
    if not found or not is_printed(id):
        return ""
    paper = words(f"paper_{found['paper']}")
    return words(f"original_{found['kind']}", paper=paper, number=found["number"].upper())


def origin_line(id: str, basis: str, aliases: list[str], words: Words) -> str:
    names = [original_name(each, words) for each in (id, *aliases) if is_printed(each)]
    if not names and paper_of(id) not in ("plant", "study"):
        names = [words("added")]
    return words("clause_separator").join([*names, words(basis)])
