"""The audit pages' facts as compact tables, for the appendix of the report."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from textwrap import shorten

from hozen.audit.provenance import Provenance, place, settings_text
from hozen.exhibits.drawn import Align, Drawn, DrawnTable
from hozen.exhibits.words import Words


def appendix_tables(
    provenance: Provenance, exhibits: Sequence[Drawn], words: Words
) -> dict[str, DrawnTable]:
    """Steps, data files and code files are numbered, and refer to one another by number."""
    ids = sorted(drawn.id for drawn in exhibits)
    steps = _numbered(step for id in ids for step in provenance.lineage(id))
    data = _numbered(sorted(name for id in ids for name in provenance.inputs(id)))
    code = _numbered(sorted(f["file"] for id in ids for f in provenance.functions(id)))
    rows = []
    for id, number in steps.items():
        step = provenance.steps[id]
        drawing = provenance.exhibits[id].drawing if id in provenance.exhibits else []
        reads = [
            _ranges("S", (steps[each] for each in step.results)),
            _ranges("D", (data[name] for name in step.files)),
        ]
        own = f"C{code[step.function['file']]}:{place(step.function).rpartition(':')[2]}"
        used = _ranges("C", (code[function["file"]] for function in (*step.functions, *drawing)))
        rows.append([f"S{number}", id, ", ".join(filter(None, reads)), own, used])
    anchors = {d.id: f"#{'tbl' if d.table else 'fig'}-{d.id}" for d in exhibits}
    step_table = _table(words, ["number", "step", "reads", "function", "code_used"], rows)
    step_table.links = {1: [anchors.get(id, "") for id in steps]}
    engine = {f"{words('engine')}: {provenance.engine['name']}": provenance.engine["version"]}
    return {
        "audit-steps": step_table,
        "audit-data": _files(words, "D", data, provenance),
        "audit-code": _files(words, "C", code, provenance),
        "audit-settings": _table(
            words,
            ["file", "settings"],
            [[name, shorten(settings_text(s), 900)] for name, s in provenance.settings.items()],
        ),
        "audit-versions": _table(
            words, ["software", "version"], map(list, {**provenance.versions, **engine}.items())
        ),
    }


def _numbered(names: Iterable[str]) -> dict[str, int]:
    return {name: number for number, name in enumerate(dict.fromkeys(names), start=1)}


def _ranges(letter: str, numbers: Iterable[int]) -> str:
    """Such as "C1–4, C7"."""
    runs = groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0])
    spans = ([number for _, number in run] for _, run in runs)
    return ", ".join(f"{letter}{s[0]}" + (f"–{s[-1]}" if len(s) > 1 else "") for s in spans)


def _files(words: Words, letter: str, files: dict[str, int], provenance: Provenance) -> DrawnTable:
    rows = [[f"{letter}{n}", name, provenance.files[name][:16]] for name, n in files.items()]
    return _table(words, ["number", "file", "short_hash"], rows)


def _table(words: Words, header: list[str], rows: Iterable[list[str]]) -> DrawnTable:
    align: list[Align] = ["left"] * len(header)
    body = list(rows) or [[words("none"), *[""] * (len(header) - 1)]]
    return DrawnTable(
        header=[words(name) for name in header], align=align, rows=body, listing=len(body) > 20
    )
