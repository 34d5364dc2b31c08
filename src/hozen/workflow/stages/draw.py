"""Draw the exhibits of one section from their CSVs, in one language."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hozen.exhibits.aliases import alias_file
from hozen.exhibits.drawing import draw_exhibit
from hozen.exhibits.drawn import Drawn
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.authored import blaming, guard_for, section_of, tracer_for
from hozen.workflow.drawings import words_of
from hozen.workflow.plan import Job, Plan
from hozen.workflow.tables import read_result


def run(job: Job, plan: Plan, out: Path) -> list[str]:
    """Captions are returned, since Snakemake would keep a record of each if they were outputs."""
    project, language = plan.project, job.options["language"]
    steps = [step for step in section_of(job, project).steps if step.view]
    same = alias_file(project.aliases).load(project.data).to_numpy() if project.aliases else []
    words = words_of(project, language, *job.options["labels"])
    guard, tracer = guard_for(project, out), tracer_for(project)
    records: dict[str, dict[str, Any]] = {}

    @contextmanager
    def watched(id: str) -> Iterator[None]:
        with guard.only(id, []), tracer.calls() as records[id]["drawing"]:
            yield

    [analysis] = plan.steps[steps[0].id].parts
    analysed, section = json.loads((out / layout.record(analysis)).read_bytes()), []
    for step in steps:
        planned = plan.steps[step.id]
        aliases = [alias for alias, original in same if original == step.id]
        records[step.id] = {"aliases": aliases}
        frame, statements = read_result(out, planned), analysed[step.id]["statements"]
        with blaming(project, step.function):
            drawing = draw_exhibit(step, frame, words, aliases, statements, watched(step.id))
        section.append(drawing.drawn.model_dump(mode="json"))
        if drawing.file:
            place = layout.figure if drawing.drawn.figure else layout.workbook
            write_file(out, place(language, step.id), drawing.file)
        write_file(out, layout.caption(language, step.id), _snakemake_caption(drawing.drawn))
    write_file(out, layout.drawn(language, job.options["name"]), json.dumps(section))
    write_file(out, layout.record(job.name), json.dumps(records))
    return [layout.caption(language, step.id) for step in steps]


def _snakemake_caption(drawn: Drawn) -> str:
    """For `snakemake --report`, which reads a caption as Jinja and then as reStructuredText."""
    text = " ".join(f"{drawn.caption} ({drawn.origin})".split())
    return re.sub(r"([^\w\s]|_)", r"\\\1", text) + "\n"
