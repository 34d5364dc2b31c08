"""What the Snakefile asks of hozen: the plan's jobs, and what their rules say about them."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from snakemake.io import report
from snakemake.utils import format as quoted

from hozen.errors import BuildError
from hozen.languages import spoken
from hozen.messages import Message, in_language
from hozen.paths import HOME
from hozen.workflow import layout, workers
from hozen.workflow.atomic import write_file
from hozen.workflow.closing import closing
from hozen.workflow.events import reporting
from hozen.workflow.folder import claim, lock, start_build
from hozen.workflow.plan import (
    REQUEST_VARIABLE,
    Job,
    Plan,
    Request,
    default_folder,
    make_request,
    read_plan,
)
from hozen.workflow.prepare import current_plan
from hozen.workflow.receipts import Inspector

# With these Snakemake runs nothing, so the folder must stay as it is.
_ONLY_LOOKING = ("--lint", "--report", "--dag", "--rulegraph", "--filegraph", "--list", "--summary")
_FOLDER_TIME = ".snakemake_timestamp"


class Pipeline:
    """Locks the output folder, which is the current one, and plans the build."""

    environment = str(HOME / "envs" / "environment.yaml")

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        out = self._out = Path.cwd()
        self._remote = workflow.remote_exec
        self._workers = "" if self._remote else os.environ.get(workers.VARIABLE, "")
        with reporting(out, "plan", Message("build.job_plan")):
            if self._remote:
                if (plan := read_plan(out)) is None:
                    raise BuildError(Message("build.not_shared", folder=out))
            else:
                request = _request(config, Path(workflow.workdir_init))
                claim(out)
                lock(out)
                plan = current_plan(request, stored := read_plan(out), self._fill)
            self._plan, self._inspector = plan, Inspector(out, plan)
            looking = any(word.startswith(_ONLY_LOOKING) for word in sys.argv)
            if not (self._remote or looking or workflow.output_settings.dryrun):
                start_build(out, plan, stored)
                for job in filter(self._inspector.changes, plan.jobs.values()):
                    (out / layout.receipt(job.name)).unlink(missing_ok=True)
                self._date_outputs_back()
        start = workers.starter(self._workers)
        literal = quoted("{start:q}", start=start).replace("{", "{{").replace("}", "}}")
        self.command = literal + " {params.job:q}"
        self.receipts = [layout.receipt(name) for name in plan.jobs]

    def _fill(self, plan: Plan) -> Plan:
        """As a job does it, since the jobs' libraries may be imported already."""
        write_file(self._out, layout.DRAFT_PLAN, plan.to_json())
        start = workers.starter(self._workers, workers.PLANNING)
        if status := subprocess.call([*start, layout.DRAFT_PLAN], cwd=self._out):
            raise SystemExit(status)
        filled = read_plan(self._out, layout.DRAFT_PLAN)
        assert filled
        return filled

    def _date_outputs_back(self) -> None:
        """Snakemake fails a job whose input is dated ahead, as after a copy across time zones."""
        names = [*map(layout.receipt, self._plan.jobs)]
        for job in self._plan.jobs.values():
            names += [*job.files, *job.folders, *(f"{f}/{_FOLDER_TIME}" for f in job.folders)]
        paths = [path for name in names if (path := self._out / name).exists()]
        if any(map(_dated_ahead, paths)):
            now = time.time_ns()
            for path in paths:
                os.utime(path, ns=(now, now))

    def jobs(self, stage: str) -> list[Job]:
        return self._plan.jobs_of(stage)

    def digest(self, job: Job) -> str:
        return self._inspector.digest(job)

    def sources(self, job: Job) -> list[str]:
        """The files that Snakemake shows as inputs. The others count through the digest alone:
        thousands of modules would slow every start, braces would be read as a wildcard, and a
        date ahead would fail the job."""
        names = (name for name in job.sources if not name.startswith("src/hozen/"))
        paths = map(self._plan.project.path, names)
        return [str(path) for path in paths if "{" not in str(path) and not _dated_ahead(path)]

    def outputs(self, job: Job) -> list[Any]:
        """The job's files. Exhibits go into `snakemake --report`."""
        return [self._reported(name) for name in job.files]

    def _reported(self, name: str) -> Any:
        step = self._plan.steps.get(Path(name).stem)
        if name.startswith(layout.WORK) or not step or not step.kind:
            return name
        form = "CSV" if name.endswith(".csv") else f"SVG ({Path(name).parent.name})"
        return report(
            name,
            caption=str(self._out / layout.caption(self._plan.request.languages[-1], step.id)),
            category=step.id.partition("-")[0].capitalize(),
            subcategory=f"{step.kind}s".capitalize(),
            labels={"exhibit": step.id, "file": form},
        )

    def close(self) -> None:
        """`hozen build` says all this itself."""
        if REQUEST_VARIABLE not in os.environ and (ending := closing(self._out, self._plan)):
            for message in (*ending.warnings, ending.documents):
                print(in_language(message, spoken()))


def _dated_ahead(path: Path) -> bool:
    return path.exists() and path.stat().st_mtime > time.time()


def _request(config: Mapping[str, Any], started_in: Path) -> Request:
    """The request that `hozen build` passed on, or else the one in Snakemake's config."""
    if passed := os.environ.get(REQUEST_VARIABLE):
        return Request.from_json(json.loads(passed))
    given = config.get("project", config.get("plant"))
    folder = default_folder(started_in) if given is None else started_in / str(given)
    return make_request(folder, config.get("lang"), config.get("format"), config.get("engine"))
