"""Read back what the draw stage made."""

from pathlib import Path

from pydantic import TypeAdapter

from hozen.exhibits.drawn import Drawn
from hozen.languages import Language
from hozen.workflow import layout
from hozen.workflow.plan import Plan


def read_drawn(out: Path, plan: Plan, language: Language) -> list[Drawn]:
    sections = (job.options["name"] for job in plan.jobs.values() if job.stage == "draw")
    files = (out / layout.drawn(language, section) for section in sections)
    reader = TypeAdapter(list[Drawn])
    return [drawn for file in files for drawn in reader.validate_json(file.read_bytes())]
