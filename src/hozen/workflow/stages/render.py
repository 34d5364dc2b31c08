"""Render one language's project to one format."""

from pathlib import Path

from hozen.render.engines import Engine, render
from hozen.workflow import layout
from hozen.workflow.atomic import new_folder
from hozen.workflow.plan import Job, Plan


def run(job: Job, plan: Plan, out: Path) -> None:
    language, format = job.options["language"], job.options["format"]
    sources = out / layout.staged(language, "sources")
    with new_folder(out, layout.staged(language, format)) as folder:
        render(Engine(**job.options["engine"]), sources, language, format, folder)
