"""Run one job of the plan in the output folder: `python -m hozen.workflow.job NAME`."""

import json
import sys
from importlib import import_module
from pathlib import Path

from hozen.errors import BuildError
from hozen.paths import PACKAGE
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.messages import PROGRESS, reporting, say
from hozen.workflow.plan import Job, Plan, read_plan
from hozen.workflow.receipts import Receipt, job_digest, output_hashes, source_hashes


def run_job(job: Job, plan: Plan, out: Path) -> None:
    # Hashed first, so that an edit during the job leaves it stale.
    sources, needs = source_hashes(plan.request, job.sources), output_hashes(out, job.needs)
    also_written = import_module(f"hozen.workflow.stages.{job.stage}").run(job, plan, out) or []
    receipt = Receipt(
        job=job_digest(job),
        versions=plan.versions,
        sources=sources,
        needs=needs,
        outputs=output_hashes(out, [*job.files, *job.folders, *also_written]),
    )
    write_file(out, layout.receipt(job.name), json.dumps(receipt))


def _require_declared_imports(job: Job, plan: Plan) -> None:
    files = (getattr(module, "__file__", None) for module in list(sys.modules.values()))
    ours = (Path(file) for file in files if file and Path(file).is_relative_to(PACKAGE))
    if undeclared := sorted({plan.request.name(file) for file in ours} - set(job.sources)):
        raise BuildError(f"It imported {undeclared[0]} without an import statement.")


def main(name: str) -> None:
    out = Path.cwd()
    plan = read_plan(out)
    if plan is None:
        raise SystemExit(f"{out} has no plan. Run hozen build.")
    job = plan.jobs[name]
    say(PROGRESS, job.title)
    with reporting(out, name, job.title):
        run_job(job, plan, out)
        _require_declared_imports(job, plan)


if __name__ == "__main__":
    main(sys.argv[1])
