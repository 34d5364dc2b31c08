"""Writes that appear whole or not at all, however the process ends."""

import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hozen.workflow import layout


def scratch_path(out: Path) -> Path:
    """An unused path on the output's own file system, so that renaming it is atomic."""
    (out / layout.SCRATCH).mkdir(parents=True, exist_ok=True)
    return out / layout.SCRATCH / uuid.uuid4().hex


def move_into_place(draft: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft.replace(target)


def write_file(out: Path, name: str, content: str | bytes) -> None:
    draft = scratch_path(out)
    draft.write_bytes(content.encode() if isinstance(content, str) else content)
    move_into_place(draft, out / name)


@contextmanager
def new_folder(out: Path, name: str) -> Iterator[Path]:
    """An empty folder to fill, which becomes `name` if the block ends well."""
    draft = scratch_path(out)
    draft.mkdir()
    yield draft
    shutil.rmtree(out / name, ignore_errors=True)
    move_into_place(draft, out / name)


def copy_file(source: Path, target: Path) -> None:
    """Copy into a folder that `new_folder` gave."""
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
