"""Join the text and the drawn exhibits of one language into a Quarto project."""

from pathlib import Path

from hozen.audit.appendix import appendix_tables
from hozen.audit.provenance import read_provenance
from hozen.exhibits.words import Words
from hozen.paths import REPORT
from hozen.render.sources import assemble
from hozen.workflow import layout
from hozen.workflow.atomic import copy_file, new_folder
from hozen.workflow.drawings import read_drawn
from hozen.workflow.plan import Job, Plan


def run(job: Job, plan: Plan, out: Path) -> None:
    language = job.options["language"]
    exhibits = read_drawn(out, plan, language)
    provenance = read_provenance(out / layout.PROVENANCE)
    with new_folder(out, layout.staged(language, "sources")) as folder:
        for id in (drawn.id for drawn in exhibits if drawn.figure):
            copy_file(out / layout.figure(language, id), folder / "figures" / f"{id}.svg")
        assemble(
            REPORT / language,
            "plant/index.qmd" if plan.request.plant else "index.qmd",
            language,
            {drawn.id: drawn for drawn in exhibits},
            appendix_tables(provenance, exhibits, Words(["audit", "common"], language)),
            folder,
            languages=job.options["languages"],
            formats=job.options["formats"],
        )
