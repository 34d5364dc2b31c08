"""What the rules say about their files: which go into `snakemake --report`, and which to open."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hozen.workflow import layout
from hozen.workflow.plan import Job, Plan
from hozen.workflow.receipts import Inspector


def declared_sources(job: Job, plan: Plan) -> list[str]:
    """The files that Snakemake shows as inputs. The others count through the stamp alone:
    thousands of modules would slow every start, and braces would be read as a wildcard."""
    paths = (str(plan.request.path(name)) for name in job.sources if not name.endswith(".py"))
    return [path for path in paths if "{" not in path]


def shown_in_report(job: Job, plan: Plan, out: Path) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each file of the job, with the arguments of Snakemake's `report` if it is an exhibit."""
    for name in job.files:
        id = Path(name).stem
        shown = {}
        if not name.startswith(layout.WORK) and id in plan.steps and plan.steps[id].kind:
            form = "CSV" if name.endswith(".csv") else f"SVG ({Path(name).parent.name})"
            shown = {
                "caption": str(out / layout.caption(id)),
                "category": id.partition("-")[0].capitalize(),
                "subcategory": f"{plan.steps[id].kind}s".capitalize(),
                "labels": {"exhibit": id, "file": form},
            }
        yield name, shown


def is_published(plan: Plan, out: Path) -> bool:
    """False if the build stopped short of a current report, as when it was given a target."""
    return not Inspector(out, plan).changes(plan.jobs["publish"])


def closing_lines(plan: Plan, out: Path) -> str:
    """Which files to open."""
    request, engine = plan.request, plan.engine
    documents = [layout.document(lang, f) for lang in request.languages for f in request.formats]
    lines = [f"Rendered with the {engine['name']} engine ({engine['version']}). Open:"]
    return "\n".join([*lines, *(f"  {out / name}" for name in documents)])
