"""Take the output folder for one build, without harming what else is in it."""

import json
import shutil
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from hozen.errors import InputError
from hozen.messages import Message
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.events import emit
from hozen.workflow.plan import Plan

if TYPE_CHECKING:
    from filelock import BaseFileLock

# Held until the process ends, when the operating system frees them, even after a kill.
_held: dict[Path, "BaseFileLock"] = {}


@dataclass
class Manifest:
    """What builds wrote here: the digests that each file may have, and their sources' sum.

    A file without digests is a job's output that no finished build has published.
    """

    basis: str = ""
    files: dict[str, list[str]] = field(default_factory=dict)

    @classmethod
    def read(cls, out: Path) -> "Manifest":
        try:
            return cls(**json.loads((out / layout.PUBLISHED).read_bytes()))
        except FileNotFoundError:
            return cls()

    def write(self, out: Path) -> None:
        write_file(out, layout.PUBLISHED, json.dumps(asdict(self), sort_keys=True))


def in_the_way(path: Path) -> InputError:
    return InputError(Message("build.in_the_way", path=path))


def claim(out: Path, reserved: Sequence[str] = layout.RESERVED) -> None:
    """Mark the folder as ours, unless a build would overwrite somebody else's files."""
    if out.exists() and not out.is_dir():
        raise InputError(Message("build.out_is_a_file", path=out))
    if not (out / layout.WORK).is_dir():
        for path in (out / name for name in reserved):
            if path.is_file() or (path.is_dir() and any(path.iterdir())):
                raise in_the_way(path)
    (out / layout.LOGS).mkdir(parents=True, exist_ok=True)


def lock(out: Path) -> None:
    """Wait for any other build here to end, and clear what a killed one left behind."""
    from filelock import FileLock, Timeout

    if out in _held:
        return
    _held[out] = FileLock(out / layout.LOCK, thread_local=False)
    try:
        _held[out].acquire(timeout=0)
    except Timeout:
        emit("progress", Message("build.waiting", folder=out))
        _held[out].acquire()
    # With our lock held, Snakemake's marks can only be leftovers; receipts say what is finished.
    for leftover in (layout.SCRATCH, layout.LOGS, ".snakemake/locks", ".snakemake/incomplete"):
        shutil.rmtree(out / leftover, ignore_errors=True)
        (out / leftover).mkdir(parents=True, exist_ok=True)


def start_build(out: Path, plan: Plan, stored: Plan | None) -> None:
    """Store the plan, and reserve its results' names, unless a user's file has one of them."""
    manifest = Manifest.read(out)
    unlisted = sorted(plan.results - manifest.files.keys())
    # Earlier releases listed a result only once it was published.
    planned = stored.results if stored and not manifest.files else set()
    for name in unlisted:
        if name not in planned and (out / name).exists():
            raise in_the_way(out / name)
    if unlisted:
        manifest.files |= {name: [] for name in (*unlisted, *planned)}
        manifest.write(out)
    if plan is not stored:
        write_file(out, layout.PLAN, plan.to_json())
