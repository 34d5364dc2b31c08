"""What a build consists of. The Snakefile makes one rule of each job.

Sources have names that hold on any machine: `data/...`, `report/...`, `src/hozen/...` and
`plant/...`. What jobs write is named relative to the output folder.
"""

import json
import os
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal, get_args

from hozen.errors import InputError
from hozen.languages import LANGUAGES, Language
from hozen.paths import DATA, PACKAGE, REPORT
from hozen.workflow import layout

FORMAT_VERSION = 1
REQUEST_VARIABLE = "HOZEN_REQUEST"
EngineChoice = Literal["auto", "quarto", "embedded"]


@dataclass(frozen=True)
class Request:
    """What the user asked for. Without a `plant`, that is the study."""

    plant: str | None = None
    languages: list[Language] = field(default_factory=lambda: list(LANGUAGES))
    formats: list[str] = field(default_factory=lambda: list(layout.DOCUMENTS))
    engine: EngineChoice = "auto"

    @property
    def root(self) -> Path:
        return Path(self.plant) if self.plant else DATA

    def name(self, path: Path) -> str:
        folders = {"src/hozen": PACKAGE, "report": REPORT, "data": DATA}
        # In a wheel, the data and the texts lie inside the package, so the deepest folder wins.
        for prefix in ("data", "report", "src/hozen"):
            if path.is_relative_to(folders[prefix]):
                return f"{prefix}/{path.relative_to(folders[prefix]).as_posix()}"
        return f"plant/{Path(os.path.relpath(path, self.root)).as_posix()}"

    def path(self, name: str) -> Path:
        if name.startswith("src/hozen/"):
            return PACKAGE / name.removeprefix("src/hozen/")
        prefix, _, rest = name.partition("/")
        return {"data": DATA, "report": REPORT, "plant": self.root}[prefix] / rest


def make_request(
    plant: Path | None, language: Language | None, format: str | None, engine: EngineChoice | None
) -> Request:
    """A request for everything, but for the choices that are given."""
    allowed = (LANGUAGES, layout.DOCUMENTS, get_args(EngineChoice))
    for choice, choices in zip((language, format, engine), allowed, strict=True):
        if choice and choice not in choices:
            raise InputError(f'"{choice}" is not one of {", ".join(choices)}.')
    return Request(
        plant=str(plant.resolve()) if plant else None,
        languages=[language] if language else list(LANGUAGES),
        formats=[format] if format else list(layout.DOCUMENTS),
        engine=engine or "auto",
    )


@dataclass(frozen=True)
class PlannedStep:
    """`parts` gives the CSV that each job of the step writes: one job, or one per shard."""

    id: str
    section: str
    files: list[str]
    results: list[str]
    parts: dict[str, str]
    basis: str | None
    kind: str | None
    checks: str | None


@dataclass(frozen=True)
class Job:
    """`stage` names a module of `stages` whose `run` does the work."""

    name: str
    stage: str
    title: str
    sources: list[str]
    needs: list[str]
    files: list[str] = field(default_factory=list)
    folders: list[str] = field(default_factory=list)
    options: dict[str, Any] = field(default_factory=dict)
    memory_mb: int = 1000
    minutes: int = 10


@dataclass(frozen=True)
class Plan:
    """`key` sums up all that planning depends on, so that an unchanged plan is not made again."""

    key: str
    request: Request
    versions: dict[str, str]
    engine: dict[str, str]
    steps: dict[str, PlannedStep]
    jobs: dict[str, Job]

    @property
    def exhibits(self) -> list[PlannedStep]:
        return [step for step in self.steps.values() if step.kind]

    def tables_of(self, ids: Iterable[str]) -> list[str]:
        """The files that a job needs in order to read these steps' tables."""
        parts = [part for id in ids for part in self.steps[id].parts.items()]
        return sorted({name for job, csv in parts for name in (layout.record(job), csv)})

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT_VERSION, **asdict(self)})


def read_plan(out: Path) -> Plan | None:
    """The plan of the last build into `out`, if there is one that this release understands."""
    try:
        stored = json.loads((out / layout.PLAN).read_bytes())
        if stored.pop("format") != FORMAT_VERSION:
            return None
        stored["request"] = Request(**stored["request"])
        stored["steps"] = {id: PlannedStep(**step) for id, step in stored["steps"].items()}
        stored["jobs"] = {name: Job(**job) for name, job in stored["jobs"].items()}
        return Plan(**stored)
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return None
