"""A job's receipt holds the SHA-256 of all that it read and wrote.

Builds and `hozen verify` judge staleness by receipts, so by content and never by time.
"""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import TypedDict

from hozen.workflow import layout
from hozen.workflow.plan import Job, Plan, Request


class Receipt(TypedDict):
    job: str
    versions: dict[str, str]
    sources: dict[str, str]
    needs: dict[str, str]
    outputs: dict[str, str]


def files_under(folder: Path) -> list[Path]:
    """The files of a folder in order, without editors' and Python's leavings."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not path.name.startswith((".", "#"))
        and not path.name.endswith(("~", ".pyc"))
    )


def sha256(path: Path) -> str:
    """The file's digest, or "" where there is no file."""
    found = hashlib.sha256()
    try:
        # hashlib.file_digest clears a large buffer for each file, and most files are tiny.
        with path.open("rb", buffering=0) as file:
            while chunk := file.read(1 << 16):
                found.update(chunk)
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError):
        return ""
    return found.hexdigest()


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def job_digest(job: Job) -> str:
    return digest(asdict(job))


def source_hashes(request: Request, names: Iterable[str]) -> dict[str, str]:
    return {name: sha256(request.path(name)) for name in names}


def output_hashes(out: Path, names: Iterable[str]) -> dict[str, str]:
    """The digests of files under `out`; a folder stands for its files."""
    paths = (out / name for name in names)
    files = (file for path in paths for file in (files_under(path) if path.is_dir() else [path]))
    return {file.relative_to(out).as_posix(): sha256(file) for file in files}


def read_receipt(out: Path, job: str) -> Receipt | None:
    try:
        receipt = json.loads((out / layout.receipt(job)).read_bytes())
    except (OSError, ValueError):
        return None
    whole = isinstance(receipt, dict) and receipt.keys() == Receipt.__annotations__.keys()
    return receipt if whole else None


class Inspector:
    """Compares receipts with the files as they are now, reading each file once."""

    def __init__(self, out: Path, plan: Plan) -> None:
        self._out = out
        self._plan = plan
        self._hashes: dict[tuple[bool, str], str] = {}

    def changes(self, job: Job) -> list[str]:
        """Why the job's outputs no longer hold, naming each file. Empty if they do."""
        receipt = read_receipt(self._out, job.name)
        if receipt is None:
            return [f"not finished: {job.title}"]
        found = [
            *self._differences(receipt["sources"], source=True),
            *self._differences({**receipt["needs"], **receipt["outputs"]}, source=False),
        ]
        found += [f"new: {name}" for name in job.sources if name not in receipt["sources"]]
        for package, version in self._plan.versions.items():
            if (old := receipt["versions"].get(package)) != version:
                found.append(f"changed: {package} was {old}, and is {version}")
        if not found and receipt["job"] != job_digest(job):
            found.append(f"planned differently now: {job.title}")
        return found

    def _differences(self, recorded: dict[str, str], *, source: bool) -> Iterable[str]:
        for name, old in recorded.items():
            if (source, name) not in self._hashes:
                path = self._plan.request.path(name) if source else self._out / name
                self._hashes[source, name] = sha256(path)
            if (now := self._hashes[source, name]) != old:
                yield f"{'changed' if now else 'missing'}: {name if source else self._out / name}"
