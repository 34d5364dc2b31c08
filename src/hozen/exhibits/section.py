"""Declare steps and exhibits once; rules, audit pages and the ledger are derived from this.

A step is a function from its declared inputs to one table, which the workflow saves as a CSV.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, Protocol, TypeVar

if TYPE_CHECKING:
    from hozen.exhibits.figure import Chart
    from hozen.exhibits.table import Table

Basis = Literal["computed", "restated", "redrawn", "illustrated"]
Function = TypeVar("Function", bound=Callable[..., Any])


class Source(Protocol):
    """Files under the data folder (the study's `data/`, or a plant), and how to read them."""

    def files(self, root: Path) -> Sequence[Path]: ...

    def load(self, root: Path) -> object: ...


@dataclass(frozen=True)
class Result:
    """The table that another step made, as an input. Shards arrive joined, in order."""

    id: str


@dataclass(frozen=True)
class Shard:
    """Which part of a divided step this job computes. Declare it as an input with `Shard()`."""

    index: int = 0
    count: int = 1


@dataclass(frozen=True)
class Checks:
    """The rows of every `check` in the report, as one table with the exhibit's `id` added."""


@dataclass(frozen=True)
class Catalogue:
    """Every exhibit of the report, as a table of `id`, `basis` and `kind`."""


Input = Source | Result | Shard | Checks | Catalogue


@dataclass(frozen=True)
class Step:
    id: str
    function: Callable[..., Any]
    inputs: Mapping[str, Input]
    basis: Basis | None = None
    view: Table | Chart | None = None
    checks: str | None = None


@dataclass
class Section:
    """The steps of one module, which run in order as one job. Name it `section`.

    `labels` names label files to search after the module's own and before `common`.
    With `shards`, that many jobs each run every step. `when` leaves the section out of a
    build whose data folder lacks what it needs.
    """

    labels: Sequence[str] = ()
    shards: int = 1
    memory_mb: int = 1000
    minutes: int = 10
    when: Callable[[Path], bool] | None = None
    steps: list[Step] = field(default_factory=list)

    def result(self, id: str, /, **inputs: Input) -> Callable[[Function], Function]:
        """Declare a table that other steps read, and that the report does not show."""
        return self._declare(id, inputs)

    def exhibit(
        self, id: str, basis: Basis, view: Table | Chart, /, **inputs: Input
    ) -> Callable[[Function], Function]:
        """Declare a table or figure. The function returns its CSV, and `view` shows that."""
        return self._declare(id, inputs, basis=basis, view=view)

    def check(self, id: str, /, **inputs: Input) -> Callable[[Function], Function]:
        """Declare the ledger rows of exhibit `id`. The function returns its `Comparison`s."""
        return self._declare(f"{id}.check", inputs, checks=id)

    def _declare(
        self, id: str, inputs: Mapping[str, Input], **role: Any
    ) -> Callable[[Function], Function]:
        def register(function: Function) -> Function:
            self.steps.append(Step(id, function, inputs, **role))
            return function

        return register
