"""What each maintenance policy does to one component: its failures and its cost, cycle by cycle.

Time runs in operating cycles with an outage between each and the next. A component that fails
stays failed to the end of its cycle. Every renewal is as good as new, and its age counts from
the outage at which, or just before which, it was made.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from hozen.errors import InputError
from hozen.faulttree.diagram import Floats
from hozen.messages import Message

if TYPE_CHECKING:
    from hozen.life import LifetimeModel

PolicyKind = Literal["run_to_failure", "replace", "inspect", "monitor"]
MAX_CYCLES = 200


@dataclass(frozen=True)
class Policy:
    """How one component is maintained.

    Parameters:
        kind: "run_to_failure", "replace", "inspect" or "monitor".
        interval: In cycles: the age of replacement, or the age between inspections.

    Example:
        >>> Policy("replace", 4).interval
        4
    """

    kind: PolicyKind = "run_to_failure"
    interval: int | None = None


@dataclass(frozen=True)
class Costs:
    """What maintaining one component costs.

    Parameters:
        replacement, failure: A planned renewal, and one after failure.
        inspection, monitoring: One inspection, and a cycle's monitoring. None rules that out.

    Example:
        >>> Costs(replacement=10, failure=30, inspection=1).monitoring is None
        True
    """

    replacement: float
    failure: float
    inspection: float | None = None
    monitoring: float | None = None

    def __post_init__(self) -> None:
        _require_amounts(self, above_zero=["replacement"])


@dataclass(frozen=True)
class Component:
    """A basic event that can be maintained.

    Parameters:
        life: Its life model.
        costs: What its maintenance costs.
        age: At the start of the plan, in the life model's unit of time.

    Example:
        >>> from hozen.life import Weibull
        >>> Component(Weibull(3, 8), Costs(10, 30), age=3.5).age
        3.5
    """

    life: "LifetimeModel"
    costs: Costs
    age: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.age < math.inf:
            raise InputError(Message("faulttree.zero_or_more", name="age", value=self.age))


@dataclass(frozen=True)
class Operation:
    """The horizon, and what holds for all components.

    Parameters:
        loss: The cost of one top event.
        cycles, cycle_length: How many operating cycles there are, and how long each is.
        warning: How many cycles ahead an inspection can see a failure coming.
        inspection_detection, monitoring_detection: The chance that each catches one.
        stop_cost: Paid when monitoring stops the system for a renewal.

    Example:
        >>> Operation(loss=10_000).cycles
        10
    """

    loss: float
    cycles: int = 10
    cycle_length: float = 1.0
    warning: int = 2
    inspection_detection: float = 0.9
    monitoring_detection: float = 0.9
    stop_cost: float = 0.0

    def __post_init__(self) -> None:
        _require_amounts(self, above_zero=["cycle_length"])
        for name in ("cycles", "warning"):
            if not isinstance(count := getattr(self, name), int) or not 1 <= count <= MAX_CYCLES:
                raise InputError(Message("faulttree.cycles", name=name, most=MAX_CYCLES))
        for name in ("inspection_detection", "monitoring_detection"):
            if getattr(self, name) > 1:
                raise InputError(Message("faulttree.above_one", name=name))


def _require_amounts(record: Costs | Operation, above_zero: Sequence[str]) -> None:
    for field in fields(record):
        value, strict = getattr(record, field.name), field.name in above_zero
        if value is not None and (not 0 <= value < math.inf or (strict and value == 0)):
            code = "faulttree.above_zero" if strict else "faulttree.zero_or_more"
            raise InputError(Message(code, name=field.name, value=value))


def possible_policies(component: Component, operation: Operation) -> list[Policy]:
    """Run to failure, then every policy and interval that acts within the horizon."""
    served = _cycles_served(component, operation)
    # An interval as long as the horizon acts once at most, so one for each cycle is enough.
    # Longer ones come first, so that of two equal plans the less busy one is chosen.
    intervals = {*range(operation.cycles), *range(served, served + operation.cycles)}
    distinct = sorted(intervals - {0}, reverse=True)
    policies = [Policy(), *(Policy("replace", n) for n in distinct)]
    if component.costs.inspection is not None:
        policies += [Policy("inspect", n) for n in distinct]
    return policies + [Policy("monitor")] * (component.costs.monitoring is not None)


def _cycles_served(component: Component, operation: Operation) -> int:
    return math.floor(min(component.age / operation.cycle_length, 1e15) + 1e-9)


class Outcomes(NamedTuple):
    """For each policy, the chance of failing in each cycle, and the horizon's expected cost."""

    failure: Floats
    cost: Floats


class _Life(NamedTuple):
    """Chances along one life, by policy and by cycle since it began."""

    fails: Floats
    next_begins: Floats
    cost: Floats


def outcomes(component: Component, policies: Sequence[Policy], operation: Operation) -> Outcomes:
    """Solve the renewal equation over whole cycles, which is exact."""
    for policy in policies:
        _check(policy, component.costs)
    served = _cycles_served(component, operation)
    later = _life(component, policies, operation, 0.0, 0)
    first = _life(component, policies, operation, component.age, served) if component.age else later
    failure, cost, begins = first.fails.copy(), first.cost.sum(axis=1), first.next_begins.copy()
    for cycle in range(operation.cycles):
        new, left = begins[:, cycle, None].copy(), operation.cycles - cycle
        failure[:, cycle:] += new * later.fails[:, :left]
        begins[:, cycle:] += new * later.next_begins[:, :left]
        cost += new[:, 0] * later.cost[:, :left].sum(axis=1)
    return Outcomes(np.minimum(failure, 1), cost)


def _check(policy: Policy, costs: Costs) -> None:
    prices = {"replace": 0, "inspect": costs.inspection, "monitor": costs.monitoring}
    if (prices | {"run_to_failure": 0}).get(policy.kind) is None:
        raise InputError(Message("faulttree.unknown_policy", kind=policy.kind))
    if policy.kind not in ("replace", "inspect"):
        if policy.interval is not None:
            raise InputError(Message("faulttree.no_interval", kind=policy.kind))
    elif not isinstance(policy.interval, int) or policy.interval < 1:
        raise InputError(Message("faulttree.policy_interval", kind=policy.kind))


def _life(
    component: Component, policies: Sequence[Policy], operation: Operation, age: float, served: int
) -> _Life:
    cycles, costs = operation.cycles, component.costs
    kind = np.array([[policy.kind] for policy in policies])
    interval = np.array([[policy.interval or 1] for policy in policies])
    cycle_age = served + np.arange(cycles)
    replaced = (kind == "replace") & (cycle_age >= interval)
    inspected = (kind == "inspect") & (cycle_age % interval == 0) & (cycle_age > 0)
    monitored = (kind == "monitor")[:, 0]

    # ends[policy, k]: the chance that the unit is still in place, and would fail in cycle k.
    ends = np.tile(_ending(component, operation, age), (len(policies), 1))
    fails, spent = np.zeros((2, len(policies), cycles))
    next_begins = np.zeros((len(policies), cycles + 1))
    for cycle in range(cycles):
        in_place = ends[:, cycle:].sum(axis=1)
        visible = ends[:, cycle : cycle + operation.warning]
        found = visible * (operation.inspection_detection * inspected[:, cycle, None])
        visible -= found
        planned = found.sum(axis=1) + in_place * replaced[:, cycle]
        ends[replaced[:, cycle]] = 0
        caught = ends[:, cycle] * monitored * operation.monitoring_detection
        fails[:, cycle] = ends[:, cycle] - caught
        next_begins[:, cycle] += planned
        next_begins[:, cycle + 1] += ends[:, cycle]
        spent[:, cycle] = (
            costs.failure * fails[:, cycle]
            + costs.replacement * planned
            + (costs.replacement + operation.stop_cost) * caught
            + (costs.inspection or 0) * in_place * inspected[:, cycle]
            + (costs.monitoring or 0) * in_place * monitored
        )
    return _Life(fails, next_begins[:, :cycles], spent)


def _ending(component: Component, operation: Operation, age: float) -> Floats:
    """The chance that a life ends in each cycle that matters, and lastly after them all."""
    ages = age + operation.cycle_length * np.arange(operation.cycles + operation.warning)
    with np.errstate(over="ignore", invalid="ignore"):
        # A hazard too large for a float means failure within the cycle.
        steps = np.nan_to_num(np.diff(component.life.cumulative_hazard(ages)), nan=np.inf)
        survival = np.exp(-np.concatenate([[0], steps.cumsum()]))
    return survival * np.append(-np.expm1(-steps), 1)
