"""Whether a finished build still matches its inputs and its code."""

from dataclasses import replace
from pathlib import Path
from typing import cast

from hozen.errors import InputError
from hozen.workflow.plan import EngineChoice, Plan, read_plan
from hozen.workflow.prepare import current_plan, installed_versions
from hozen.workflow.receipts import Inspector


def built_plan(out: Path) -> Plan:
    if (plan := read_plan(out)) is None:
        raise InputError(f"{out} holds no build. Run hozen build, or name the folder with --out.")
    return plan


def changes_since_build(out: Path, plant: Path | None = None) -> list[str]:
    """Every file that has changed. `plant` says where the plant's folder is now."""
    built = built_plan(out)
    if plant and not built.request.plant:
        raise InputError(f"{out} holds the study, not a plant's assessment.")
    request = replace(built.request, plant=str(plant.resolve())) if plant else built.request
    if not request.root.is_dir():
        raise InputError(f"{request.root} is not a folder. Name the plant: hozen verify PLANT.")
    # The old plan comes first, since an edited module or setting may not even load.
    found = _changes(out, replace(built, request=request, versions=installed_versions()))
    if found:
        return found
    # Installing Quarto afterwards does not make a report stale.
    engine = cast(EngineChoice, built.engine["name"])
    return _changes(out, current_plan(replace(request, engine=engine), built))


def _changes(out: Path, plan: Plan) -> list[str]:
    inspector = Inspector(out, plan)
    return sorted({change for job in plan.jobs.values() for change in inspector.changes(job)})
