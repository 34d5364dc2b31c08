"""Take the output folder for one build, without harming what else is in it."""

import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from hozen.errors import InputError
from hozen.workflow import layout
from hozen.workflow.messages import PROGRESS, say

if TYPE_CHECKING:
    from filelock import BaseFileLock

# Held until the process ends, when the operating system frees them, even after a kill.
_held: dict[Path, "BaseFileLock"] = {}


def claim(out: Path, reserved: Sequence[str] = layout.RESERVED) -> None:
    """Mark the folder as ours, unless a build would overwrite somebody else's files."""
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file. Give a folder to --out.")
    if not (out / layout.WORK).is_dir():
        for path in (out / name for name in reserved):
            if path.is_file() or (path.is_dir() and any(path.iterdir())):
                raise InputError(
                    f"{path} is in the way, and hozen did not write it. "
                    "Move it, or choose another folder with --out."
                )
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
        say(PROGRESS, f"wait for the build that is already running in {out}")
        _held[out].acquire()
    # With our lock held, Snakemake's marks can only be leftovers; receipts say what is finished.
    for leftover in (layout.SCRATCH, ".snakemake/locks", ".snakemake/incomplete"):
        shutil.rmtree(out / leftover, ignore_errors=True)
        (out / leftover).mkdir(parents=True, exist_ok=True)
