"""Put the staged report in place.

Snakemake deletes a job's outputs before it runs the job. The report is therefore no rule's
output: it is replaced here, once everything has succeeded, and the last good one stays till then.
"""

import json
import shutil
from contextlib import suppress
from pathlib import Path
from typing import Any

from hozen.errors import InputError
from hozen.workflow import layout
from hozen.workflow.atomic import move_into_place, scratch_path, write_file
from hozen.workflow.plan import Job, Plan
from hozen.workflow.receipts import digest, files_under, sha256, source_hashes


def run(job: Job, plan: Plan, out: Path) -> list[str]:
    wanted = _wanted(plan, out)
    before = _read_manifest(out)
    ours: dict[str, list[str]] = before["files"]
    basis = digest([source_hashes(plan.request, job.sources), plan.versions, plan.engine])
    hashes = {name: sha256(source) for name, source in wanted.items()}
    present = {name: sha256(out / name) for name in (*wanted, *ours)}
    for name in wanted:
        if present[name] and name not in ours:
            raise InputError(f"{out / name} is in the way, and hozen did not write it. Move it.")
    # All is copied before anything is replaced, so that a full disk leaves the old report whole.
    drafts = {
        name: shutil.copyfile(source, scratch_path(out))
        for name, source in wanted.items()
        if present[name] != hashes[name]
    }
    results = {name for each in plan.jobs.values() for name in each.files if name[0] != "."}
    hashes |= {name: sha256(out / name) for name in results}
    others = [name for name in ours if name not in hashes and present[name] in ours[name]]
    if basis == before["basis"]:
        # Another language or format, built from the very same sources, still holds.
        hashes |= {name: present[name] for name in others}
    # Should we be killed while replacing, the next build knows both versions as ours.
    either = {name: [*ours.get(name, []), hashes.get(name, "")] for name in (*ours, *hashes)}
    write_file(out, layout.PUBLISHED, json.dumps({"basis": "", "files": either}))
    # Documents come last, when what they link to is there.
    for name in sorted(drafts, key=lambda name: Path(name).name in layout.DOCUMENTS.values()):
        move_into_place(drafts[name], out / name)
    for name in others:
        if name not in hashes:
            _remove(out, name)
    files = {name: [hash] for name, hash in hashes.items()}
    write_file(out, layout.PUBLISHED, json.dumps({"basis": basis, "files": files}))
    return sorted(name for name in hashes if name not in results)


def _wanted(plan: Plan, out: Path) -> dict[str, Path]:
    """The staged file behind each published name."""
    folders = [(layout.EVIDENCE, layout.REPORT)]
    files = {}
    for language in plan.request.languages:
        home = f"{layout.REPORT}/{language}"
        folders += [(layout.staged(language, format), home) for format in plan.request.formats]
        folders.append((layout.staged(language, "sources"), f"{layout.SOURCES}/{language}"))
        if "html" in plan.request.formats:
            folders.append((layout.staged(language, "audit"), f"{home}/audit"))
        for step in plan.exhibits:
            if (workbook := layout.workbook(language, step.id)) in plan.jobs["publish"].needs:
                files[f"{home}/workbooks/{step.id}.xlsx"] = out / workbook
    for staged, home in folders:
        for file in files_under(out / staged):
            files[f"{home}/{file.relative_to(out / staged).as_posix()}"] = file
    return files


def _read_manifest(out: Path) -> dict[str, Any]:
    """What earlier builds wrote: the digests that each file may have, and their sources' sum."""
    try:
        return json.loads((out / layout.PUBLISHED).read_bytes())
    except FileNotFoundError:
        return {"basis": "", "files": {}}


def _remove(out: Path, name: str) -> None:
    (out / name).unlink(missing_ok=True)
    with suppress(OSError):  # The first folder that still holds something ends this.
        for folder in Path(name).parents[:-1]:
            (out / folder).rmdir()
