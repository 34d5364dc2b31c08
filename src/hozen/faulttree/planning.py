"""Maintenance plans for the components of a fault tree, after Fujii and Sekimura."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from hozen.errors import InputError
from hozen.faulttree.diagram import Floats, Indices
from hozen.faulttree.limits import Limits
from hozen.faulttree.model import FaultTree, listed
from hozen.faulttree.policies import Component, Operation, Policy, outcomes, possible_policies
from hozen.faulttree.search import Search
from hozen.faulttree.solver import Solver


@dataclass(frozen=True)
class CostImportance:
    """`probability` is the chance of failing in a cycle, averaged over the horizon."""

    probability: float
    fv: float
    raw: float
    c_fv: float
    a_raw: float


@dataclass(frozen=True)
class Plan:
    """Expected values over the whole horizon.

    `component_costs` add up to `maintenance_cost`, renewals after failure included. `gains` is
    how much the expected cost would rise if that component alone were run to failure.
    """

    policies: Mapping[str, Policy]
    maintenance_cost: float
    expected_loss: float
    top_by_cycle: tuple[float, ...]
    component_costs: Mapping[str, float]
    gains: Mapping[str, float]

    @property
    def expected_cost(self) -> float:
        return self.maintenance_cost + self.expected_loss

    @property
    def unreliability(self) -> float:
        """The chance of any top event, taking the cycles as independent."""
        with np.errstate(divide="ignore"):
            return abs(math.expm1(np.log1p(-np.minimum(self.top_by_cycle, 1)).sum()))


class Planner:
    """Evaluates and chooses plans.

    `components` are basic events of the tree. Any other basic event keeps the tree's
    probability in every cycle.
    """

    def __init__(
        self,
        tree: FaultTree,
        components: Mapping[str, Component],
        operation: Operation,
        limits: Limits | None = None,
    ) -> None:
        _check_events(tree, components)
        self._components, self._operation = dict(components), operation
        self._solver = Solver(tree, limits)
        row = {name: index for index, name in enumerate(tree.events)}
        self._rows = [row[name] for name in components]
        self._fixed = np.array([value or 0.0 for value in tree.events.values()])
        options = [possible_policies(one, operation) for one in components.values()]
        self._policies = [policy for own in options for policy in own]
        self._search = self._search_among(options)
        self._unmaintained = np.flatnonzero([policy == Policy() for policy in self._policies])

    def run_to_failure(self) -> Plan:
        return self._plan(self._unmaintained)

    def evaluate(self, policies: Mapping[str, Policy]) -> Plan:
        """The plan with these policies, in which every other component is run to failure."""
        self._check_names(policies)
        chosen = [policies.get(name, Policy()) for name in self._components]
        search = self._search_among([[Policy(), policy] for policy in chosen])
        unmaintained = 2 * np.arange(len(chosen))
        return self._describe(search, chosen, unmaintained + 1, unmaintained)

    def choose(self, offered: Mapping[str, Collection[Policy]]) -> Plan:
        """Choose by economic gain: from run to failure, take the offered policy that lowers
        the expected cost most, again and again until none does."""
        self._check_names(offered)
        names = list(self._components)
        allowed = [
            policy == Policy() or policy in offered.get(names[owner], ())
            for owner, policy in zip(self._search.owner, self._policies, strict=True)
        ]
        return self._plan(self._search.descend(self._unmaintained, np.array(allowed)))

    def best_plan(self, budget: float | None = None) -> Plan:
        """The least expected cost that the search finds, over all policies and intervals.

        `budget` bounds the expected maintenance cost.
        """
        if budget is not None and not budget >= self.least_budget:
            raise InputError(
                f"No plan fits a budget of {budget:g}. The cheapest is expected to cost "
                f"{self.least_budget:g}, renewals after failure included."
            )
        return self._plan(self._search.best(math.inf if budget is None else budget))

    @property
    def least_budget(self) -> float:
        return float(self._search.cost[self._search.least(self._search.cost)].sum())

    def importance(self) -> dict[str, CostImportance]:
        """Each component's importance while all are run to failure."""
        chances = self._search.failure[self._unmaintained].mean(axis=1)
        events = self._solver.importance(dict(zip(self._components, chances.tolist(), strict=True)))
        return {
            name: CostImportance(
                probability=events[name].probability,
                fv=events[name].fv,
                raw=events[name].raw,
                c_fv=events[name].c_fv(self._operation.loss, component.costs.replacement),
                a_raw=events[name].a_raw,
            )
            for name, component in self._components.items()
        }

    def _check_names(self, names: Collection[str]) -> None:
        if unknown := [name for name in names if name not in self._components]:
            raise InputError(f"There is no component {listed(unknown)}.")

    def _search_among(self, options: list[list[Policy]]) -> Search:
        results = [
            outcomes(component, own, self._operation)
            for component, own in zip(self._components.values(), options, strict=True)
        ]
        return Search(
            owner=np.repeat(np.arange(len(options)), [len(own) for own in options]),
            cost=np.concatenate([result.cost for result in results]),
            failure=np.concatenate([result.failure for result in results]),
            loss=self._loss,
        )

    def _top(self, chances: Floats) -> tuple[Floats, Floats]:
        columns = chances.reshape(len(chances), -1)
        every = np.repeat(self._fixed[:, None], columns.shape[1], axis=1)
        every[self._rows] = columns
        top, slopes = self._solver.slopes(every)
        return top.reshape(chances.shape[1:]), slopes[self._rows].reshape(chances.shape)

    def _loss(self, chances: Floats) -> tuple[Floats, Floats]:
        top, slopes = self._top(chances)
        return self._operation.loss * top, self._operation.loss * slopes

    def _plan(self, plan: Indices) -> Plan:
        policies = [self._policies[option] for option in plan]
        return self._describe(self._search, policies, plan, self._unmaintained)

    def _describe(
        self, search: Search, policies: list[Policy], plan: Indices, unmaintained: Indices
    ) -> Plan:
        top, gains = self._top(search.failure[plan])[0], search.changes(plan)[1][unmaintained]
        return Plan(
            policies=dict(zip(self._components, policies, strict=True)),
            maintenance_cost=float(search.cost[plan].sum()),
            expected_loss=float(self._operation.loss * top.sum()),
            top_by_cycle=tuple(top.tolist()),
            component_costs=dict(zip(self._components, search.cost[plan].tolist(), strict=True)),
            gains=dict(zip(self._components, gains.tolist(), strict=True)),
        )


def _check_events(tree: FaultTree, components: Collection[str]) -> None:
    if not components:
        raise InputError("A plan needs at least one component that is a basic event of the tree.")
    if outside := [name for name in components if name not in tree.events]:
        raise InputError(f"The tree has no basic event {listed(outside)}.")
    if lacking := [n for n, value in tree.events.items() if value is None and n not in components]:
        raise InputError(f"{listed(lacking)} must be a component or have a probability.")
