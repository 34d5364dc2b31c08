"""Running Pandoc: the one in the wheel or, where that cannot run, the one on the PATH."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from hozen.errors import BuildError
from hozen.messages import Message

_OLDEST = (3, 6)
# By default each run first touches 64 MB, which is an eighth of the time of a chapter.
_SMALL_HEAP = ("+RTS", "-H1m", "-A8m", "-O64m", "-RTS")
# Word files carry the time of writing, unless this is set.
STEADY_TIME = {"SOURCE_DATE_EPOCH": "0"}


@dataclass(frozen=True)
class Pandoc:
    program: str
    version: str


@dataclass(frozen=True)
class Conversion:
    """`log` holds Pandoc's remarks, each with its `type`."""

    output: bytes
    log: list[dict[str, Any]]


class PandocError(BuildError):
    def __init__(self, said: str) -> None:
        super().__init__(Message("render.pandoc_failed", said=said))
        self.said = said


@cache
def installed() -> Pandoc:
    """The wheel's comes first, so that a newer one on the PATH does not change the report."""
    for program in filter(None, (_bundled(), shutil.which("pandoc"))):
        try:
            said = subprocess.run([program, "--version"], capture_output=True, check=True).stdout
        except (OSError, subprocess.CalledProcessError):
            continue
        version = re.search(r"\d+(\.\d+)+", said.decode(errors="replace"))
        if version and tuple(map(int, version[0].split("."))) >= _OLDEST:
            return Pandoc(program, version[0])
    raise BuildError(Message("render.no_pandoc", oldest=".".join(map(str, _OLDEST))))


def _bundled() -> str | None:
    spec = find_spec("pypandoc")
    return str(Path(spec.origin).parent / "files" / "pandoc") if spec and spec.origin else None


def convert(*arguments: str, text: str = "", folder: Path | None = None) -> Conversion:
    with tempfile.TemporaryDirectory(prefix="hozen-") as scratch:
        log = Path(scratch) / "log.json"
        # The empty data folder keeps a user's own templates and abbreviations out.
        own = [f"--data-dir={scratch}", f"--log={log}", "--wrap=none", "--eol=lf"]
        run = subprocess.run(
            [installed().program, *_SMALL_HEAP, *own, *arguments],
            input=text.encode(),
            cwd=folder,
            env=os.environ | STEADY_TIME,
            capture_output=True,
            check=False,
        )
        if run.returncode:
            raise PandocError(run.stderr.decode(errors="replace").strip())
        return Conversion(run.stdout, json.loads(log.read_bytes()))
