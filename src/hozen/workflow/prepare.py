"""What the Snakefile does before it makes its rules: lock, plan, and mark what is stale."""

import json
import os
import platform
import uuid
from collections.abc import Mapping
from dataclasses import asdict, replace
from importlib.metadata import version
from pathlib import Path
from typing import Any

from hozen.errors import BuildError, InputError
from hozen.paths import DATA, PACKAGE, REPORT
from hozen.render.engines import resolve
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.folder import claim, lock
from hozen.workflow.messages import reporting
from hozen.workflow.plan import REQUEST_VARIABLE, Plan, Request, make_request, read_plan
from hozen.workflow.receipts import Inspector, digest, files_under, sha256

# The packages that can change a result's bytes.
PACKAGES = (
    *("hozen", "numpy", "scipy", "pandas", "matplotlib", "oxidd", "openpyxl", "xlsxwriter"),
    *("snakemake", "pypandoc-binary", "typst", "fonttools", "uharfbuzz", "pygments", "jinja2"),
)


def request_from(config: Mapping[str, Any], started_in: Path) -> Request:
    """The request that `hozen build` passed on, or else the one in Snakemake's config."""
    if passed := os.environ.get(REQUEST_VARIABLE):
        return Request(**json.loads(passed))
    plant = Path(started_in, str(config["plant"])) if "plant" in config else None
    return make_request(plant, config.get("lang"), config.get("format"), config.get("engine"))


def prepare(out: Path, request: Request) -> Plan:
    with reporting(out, "plan", "plan the build"):
        claim(out)
        lock(out)
        stored = read_plan(out)
        plan = current_plan(request, stored)
        if plan is not stored:
            write_file(out, layout.PLAN, plan.to_json())
        _mark_stale_jobs(out, plan)
    return plan


def prepared(out: Path) -> Plan:
    """The plan, for the copies of Snakemake that a cluster's jobs start."""
    if (plan := read_plan(out)) is None:
        raise BuildError(f"{out} has no plan. A cluster's nodes must share this folder.")
    return plan


def installed_versions() -> dict[str, str]:
    return {"python": platform.python_version(), **{name: version(name) for name in PACKAGES}}


def current_plan(request: Request, stored: Plan | None) -> Plan:
    if request.plant and not request.root.is_dir():
        raise InputError(f"{request.plant} is not a folder. hozen new makes an example plant.")
    engine = resolve(request.engine)
    plan = Plan(
        "", request, installed_versions(), {"name": engine.name, "version": engine.version}, {}, {}
    )
    code = [sha256(file) for file in files_under(PACKAGE) if file.suffix == ".py"]
    names = [str(file) for folder in (PACKAGE, DATA, REPORT) for file in files_under(folder)]
    plan = replace(plan, key=digest([asdict(plan), code, names]))
    # A plant's settings decide which files and sections it has, so it is always planned anew.
    if stored and stored.key == plan.key and not request.plant:
        return stored
    # Planning imports every section, which a build with nothing to do should not pay for.
    from hozen.workflow.planner import fill_plan

    plan = fill_plan(plan)
    for name in sorted({name for job in plan.jobs.values() for name in job.sources}):
        if not request.path(name).is_file():
            raise InputError(f"{name}: the file is missing.")
    return plan


def _mark_stale_jobs(out: Path, plan: Plan) -> None:
    """Snakemake reruns a job whose stamp is newer than its outputs. The stamp says why."""
    inspector = Inspector(out, plan)
    for job in plan.jobs.values():
        changes = inspector.changes(job)
        if changes or not (out / layout.stamp(job.name)).exists():
            # Snakemake would pass over a newer stamp that had the same content.
            write_file(out, layout.stamp(job.name), "\n".join([*changes, uuid.uuid4().hex]))
