"""The audit page of an exhibit, and the pages of source code that it links to."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path

from hozen.audit.lineage import lineage_tree
from hozen.audit.provenance import Provenance, flattened, settings_text
from hozen.audit.templating import fill_template, highlighted
from hozen.exhibits.drawn import Align, Drawn, DrawnTable
from hozen.exhibits.words import Words

MOST_DATA_ROWS = 500


@dataclass(frozen=True)
class AuditPages:
    """`build_options` stand in the rebuild command, for a reader on another machine."""

    provenance: Provenance
    words: Words
    other_languages: Sequence[str]
    build_options: Sequence[str]

    def page(self, drawn: Drawn, data: Path, source: Path, ledger: DrawnTable | None) -> str:
        provenance, id = self.provenance, drawn.id
        step, exhibit = provenance.steps[id], provenance.exhibits[id]
        first, last = step.function["first_line"], step.function["last_line"]
        lines = source.read_text(encoding="utf-8").split("\n")[first - 1 : last]
        by_file = groupby(provenance.functions(id), key=lambda function: function["file"])
        return fill_template(
            "exhibit.html",
            words=self.words,
            other_languages=self.other_languages,
            provenance=provenance,
            drawn=drawn,
            step=step,
            exhibit=exhibit,
            tree=lineage_tree(provenance, id),
            data=_data_table(data),
            ledger=ledger,
            source=highlighted("\n".join(lines), first),
            functions=[(file, list(functions)) for file, functions in by_file],
            settings={
                name: [settings_text({key: value}) for key, value in flattened(content)]
                for name, content in provenance.settings_of(id).items()
            },
            command=provenance.rebuild_command(id, *self.build_options),
        )


def code_page_html(file: str, source: Path, sha256: str) -> str:
    code = highlighted(source.read_text(encoding="utf-8"))
    return fill_template("code.html", file=file, code=code, sha256=sha256)


def _data_table(path: Path) -> DrawnTable:
    """The CSV as it is, cell for cell."""
    csv.field_size_limit(2**31 - 1)
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = islice(csv.reader(file), MOST_DATA_ROWS + 1)
    align: list[Align] = ["left"] * len(header)
    return DrawnTable(header=header, align=align, rows=rows, listing=len(rows) > 12)
