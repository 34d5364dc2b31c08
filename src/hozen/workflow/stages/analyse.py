"""Run the steps of one section: declared inputs to CSV."""

import inspect
import json
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd

from hozen.audit.watch import Function, ReadGuard, calls, in_order, locate
from hozen.errors import BuildError
from hozen.exhibits.comparison import comparison_table
from hozen.exhibits.section import Catalogue, Checks, Input, Result, Shard, Source, Step
from hozen.paths import DATA, REPORT
from hozen.workflow import layout
from hozen.workflow.atomic import write_file
from hozen.workflow.plan import Job, Plan
from hozen.workflow.tables import from_csv, read_result, to_csv


def run(job: Job, plan: Plan, out: Path) -> None:
    analysis = _Analysis(job, plan, out)
    for step in import_module(job.options["section"]).section.steps:
        analysis.run(step)
    write_file(out, layout.record(job.name), json.dumps(analysis.records))


class _Analysis:
    def __init__(self, job: Job, plan: Plan, out: Path) -> None:
        self._job, self._plan, self._out = job, plan, out
        self._guard = ReadGuard(DATA, REPORT, plan.request.root, out)
        self._loaded: dict[int, tuple[object, list[Function]]] = {}
        self.records: dict[str, dict[str, Any]] = {}

    def run(self, step: Step) -> None:
        readers: list[Function] = []
        inputs = {name: self._given(step, each, readers) for name, each in step.inputs.items()}
        with self._guard.only(step.id, []), calls() as called:
            made = step.function(**inputs)
        text, types = to_csv(comparison_table(made) if step.checks else made)
        write_file(self._out, self._plan.steps[step.id].parts[self._job.name], text)
        # A step may be a functools.partial of a function that several exhibits share.
        function = inspect.unwrap(getattr(step.function, "func", step.function))
        self.records[step.id] = {
            "types": types,
            "rows": len(made),
            "summary": " ".join((inspect.getdoc(function) or "").split("\n\n")[0].split()),
            "function": locate(function.__code__),
            "functions": in_order([*readers, *called]),
        }

    def _given(self, step: Step, declared: Input, readers: list[Function]) -> object:
        options = self._job.options
        if isinstance(declared, Result):
            return self._result(declared.id)
        if isinstance(declared, Shard):
            return Shard(options["shard"], options["shards"])
        if isinstance(declared, Catalogue):
            return pd.DataFrame(options["catalogue"], columns=["id", "basis", "kind"])
        if isinstance(declared, Checks):
            checks = (each for each in self._plan.steps.values() if each.checks)
            tables = [self._result(each.id).assign(id=each.checks) for each in checks]
            return pd.concat(tables, ignore_index=True)
        value, functions = self._load(step, declared)
        readers += functions
        return value.copy() if isinstance(value, pd.DataFrame) else value

    def _load(self, step: Step, source: Source) -> tuple[object, list[Function]]:
        if id(source) not in self._loaded:
            root = self._plan.request.root
            with self._guard.only(step.id, source.files(root)), calls() as called:
                value = source.load(root)
            self._loaded[id(source)] = value, called
        return self._loaded[id(source)]

    def _result(self, id: str) -> pd.DataFrame:
        planned = self._plan.steps[id]
        if self._job.name not in planned.parts:
            return read_result(self._out, planned)
        if id not in self.records:
            raise BuildError(f"{planned.section} must declare {id} above the steps that read it.")
        return from_csv(self._out / planned.parts[self._job.name], self.records[id]["types"])
