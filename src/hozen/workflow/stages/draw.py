"""Draw the exhibits of one section from their CSVs, in both languages."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

from hozen.audit.watch import calls
from hozen.exhibits.aliases import ALIASES
from hozen.exhibits.drawing import draw_exhibit
from hozen.exhibits.drawn import Drawn
from hozen.exhibits.words import Words
from hozen.languages import LANGUAGES
from hozen.paths import DATA
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.plan import Job, Plan
from hozen.workflow.tables import read_result


def run(job: Job, plan: Plan, out: Path) -> None:
    steps = [step for step in import_module(job.options["section"]).section.steps if step.view]
    frames = {step.id: read_result(out, plan.steps[step.id]) for step in steps}
    same = [] if plan.request.plant else ALIASES.load(DATA).to_numpy().tolist()
    records: dict[str, dict[str, Any]] = {
        step.id: {"aliases": [alias for alias, original in same if original == step.id]}
        for step in steps
    }

    @contextmanager
    def recording(id: str) -> Iterator[None]:
        with calls() as records[id]["drawing"]:
            yield

    for language in LANGUAGES:
        words = Words(job.options["labels"], language)
        section = []
        for step in steps:
            record = records[step.id]
            # Watching slows drawing, and both languages run the same code.
            watch = None if "drawing" in record else recording(step.id)
            drawing = draw_exhibit(step, frames[step.id], words, record["aliases"], watch)
            section.append(drawing.drawn.model_dump(mode="json"))
            if drawing.file:
                place = layout.figure if drawing.drawn.figure else layout.workbook
                write_file(out, place(language, step.id), drawing.file)
            if language == "en":
                write_file(out, layout.caption(step.id), _snakemake_caption(drawing.drawn))
        write_file(out, layout.drawn(language, job.options["name"]), json.dumps(section))
    write_file(out, layout.record(job.name), json.dumps(records))


def _snakemake_caption(drawn: Drawn) -> str:
    """For `snakemake --report`, which reads a caption as Jinja and then as reStructuredText."""
    text = " ".join(f"{drawn.caption} ({drawn.origin})".split())
    return re.sub(r"([^\w\s]|_)", r"\\\1", text) + "\n"
