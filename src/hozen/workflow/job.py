"""Run one job of the plan in the output folder: `python -m hozen.workflow.job NAME`."""

import json
import logging
import os
import sys
from collections.abc import Collection
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

from hozen.audit.watch import real_file
from hozen.errors import InputError
from hozen.messages import Message, to_json
from hozen.paths import PACKAGE
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.events import emit, reporting
from hozen.workflow.imports import is_authors
from hozen.workflow.plan import Job, Plan, read_plan
from hozen.workflow.receipts import Receipt, digest, output_hashes, sha256, source_hashes


class _Warnings(logging.Handler):
    """What a job logs is a warning to the user. `--strict` refuses what is logged as an error."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.said: list[tuple[bool, Any]] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = record.msg if isinstance(record.msg, Message) else record.getMessage()
        self.said.append((record.levelno >= logging.ERROR, to_json(message)))


def run_job(job: Job, plan: Plan, out: Path) -> None:
    # Hashed first, so that an edit during the job leaves it stale.
    sources, needs = source_hashes(plan.project, job.sources), output_hashes(out, job.needs)
    (out / layout.receipt(job.name)).unlink(missing_ok=True)
    stage = import_module(f"hozen.workflow.stages.{job.stage}")
    logging.getLogger("hozen").addHandler(warnings := _Warnings())
    try:
        also_written = stage.run(job, plan, out) or []
    finally:
        logging.getLogger("hozen").removeHandler(warnings)
    receipt = Receipt(
        job=digest(vars(job)),
        versions=plan.versions,
        sources=sources,
        needs=needs,
        outputs=output_hashes(out, [*job.files, *job.folders, *also_written]),
        warnings=warnings.said,
    )
    write_file(out, layout.receipt(job.name), json.dumps(receipt))


def _require_declared_imports(job: Job, plan: Plan, out: Path, preloaded: Collection[str]) -> None:
    modules = (module for name, module in list(sys.modules.items()) if name not in preloaded)
    files = filter(None, (getattr(module, "__file__", None) for module in modules))
    paths = (Path(real_file(file)) for file in files if os.path.isabs(file))  # noqa: PTH117
    ours = (
        path for path in paths if path.is_relative_to(PACKAGE) or is_authors(path, plan.project)
    )
    if undeclared := sorted(set(map(plan.project.name, ours)) - set(job.sources)):
        (out / layout.receipt(job.name)).unlink()
        raise InputError(Message("authoring.undeclared_import", file=undeclared[0]))


@lru_cache(maxsize=1)
def _plan_of(out: Path, content: str) -> Plan | None:
    """A process that runs many jobs parses the plan once."""
    return read_plan(out)


def main(name: str) -> None:
    out, preloaded = Path.cwd(), set(sys.modules)
    with reporting(out, name, Message("build.job_plan")):
        if (plan := _plan_of(out, sha256(out / layout.PLAN))) is None:
            raise InputError(Message("build.no_build", folder=out))
    job = plan.jobs[name]
    emit("progress", job.title)
    with reporting(out, name, job.title):
        run_job(job, plan, out)
        _require_declared_imports(job, plan, out, preloaded)


if __name__ == "__main__":
    main(sys.argv[1])
