"""The search for a plan: one option for each component, at the least expected cost."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hozen.faulttree.diagram import Floats, Indices

_NEGLIGIBLE = 1e-12
_SHORTLIST = 1500


@dataclass(frozen=True, eq=False)
class Search:
    """Option o belongs to component owner[o], costs cost[o], and fails with chances failure[o].

    A plan is an array of options. `loss` takes chances by component and cycle (and by further
    axes), and gives each cycle's expected loss and its slope in each chance. The loss is linear
    in any one component's chances, so slopes price every single change exactly.
    """

    owner: Indices
    cost: Floats
    failure: Floats
    loss: Callable[[Floats], tuple[Floats, Floats]]

    @cached_property
    def _options(self) -> Sequence[Indices]:
        return np.split(np.arange(len(self.owner)), np.flatnonzero(np.diff(self.owner)) + 1)

    @property
    def first_options(self) -> Indices:
        return np.array([options[0] for options in self._options])

    @property
    def last_options(self) -> Indices:
        return np.array([options[-1] for options in self._options])

    def least(self, values: Floats) -> Indices:
        """The plan of each component's first option with the least value."""
        return np.array([options[values[options].argmin()] for options in self._options])

    def total(self, plan: Indices) -> float:
        return float(self.cost[plan].sum() + self.loss(self.failure[plan])[0].sum())

    def changes(self, plan: Indices) -> tuple[Floats, Floats, float]:
        """What taking each option alone adds to the spending and to the total; and the total."""
        loss, slopes = self.loss(self.failure[plan])
        current = plan[self.owner]
        spending = self.cost - self.cost[current]
        added = spending + (slopes[self.owner] * (self.failure - self.failure[current])).sum(axis=1)
        return spending, added, self.cost[plan].sum() + loss.sum()

    def descend(self, plan: Indices, budget: float = np.inf) -> Indices:
        """Take the change of greatest gain until none gains; under a budget, gain per outlay."""
        plan = plan.copy()
        while True:
            spending, added, total = self.changes(plan)
            affordable = spending <= budget - self.cost[plan].sum()
            gains = affordable & (added < -_NEGLIGIBLE * total)
            if not gains.any():
                return plan
            merit = added if budget == np.inf else added / np.maximum(spending, _NEGLIGIBLE * total)
            option = np.where(gains, merit, np.inf).argmin()
            plan[self.owner[option]] = option

    def best(self, budget: float = np.inf) -> Indices:
        """The best of the local optima reached from the cheapest and from the safest plan."""
        free = self._free_optima
        if budget < np.inf:
            free = [self.least(self.cost), *(self._economise(plan, budget) for plan in free)]
        starts = {tuple(self.descend(plan, budget)): None for plan in free}
        return min((self._exchange(np.array(plan), budget) for plan in starts), key=self.total)

    @cached_property
    def _free_optima(self) -> list[Indices]:
        cheapest, safest = self.least(self.cost), self.least(self.failure.sum(axis=1))
        return [self.descend(start) for start in (cheapest, safest)]

    def _economise(self, plan: Indices, budget: float) -> Indices:
        """Give up the spending that is missed least, until the plan is within the budget."""
        plan = plan.copy()
        while (excess := self.cost[plan].sum() - budget) > 0:
            spending, added, _ = self.changes(plan)
            if not len(savers := np.flatnonzero(spending < 0)):
                break
            option = savers[(added[savers] / np.minimum(-spending[savers], excess)).argmin()]
            plan[self.owner[option]] = option
        return plan

    def _exchange(self, plan: Indices, budget: float) -> Indices:
        """Change two components at once while that gains, as when one train covers another."""
        count = len(plan)
        while True:
            spending, added, total = self.changes(plan)
            options = self._shortlist(plan, spending, added)
            owners = self.owner[options]
            step = self.failure[options] - self.failure[plan[owners]]
            together = added[options, None] + added[options]
            for component, curvature in enumerate(self._curvatures(plan)):
                own = owners == component
                together[own] += step[own] @ (curvature[owners] * step).T
            affordable = spending[options, None] + spending[options] <= (
                budget - self.cost[plan].sum()
            )
            together[~affordable | (owners[:, None] == owners)] = np.inf
            if count == 1 or not together.min() < -_NEGLIGIBLE * total:
                return plan
            pair = list(np.unravel_index(together.argmin(), together.shape))
            plan[owners[pair]] = options[pair]

    def _shortlist(self, plan: Indices, spending: Floats, added: Floats) -> Indices:
        """All options if they are few; else those that no cheaper option of their own beats."""
        if len(self.owner) <= _SHORTLIST // 5:
            return np.arange(len(self.owner))
        kept = []
        for options in self._options:
            options = options[np.argsort(spending[options], kind="stable")]
            loss = added[options] - spending[options]
            kept.append(options[loss < np.minimum.accumulate(np.append(np.inf, loss))[:-1]])
        front = np.concatenate(kept)
        return np.union1d(plan, front[np.argsort(added[front], kind="stable")[:_SHORTLIST]])

    def _curvatures(self, plan: Indices) -> Floats:
        """[i, j, cycle]: how the slope of component j moves with the chance of component i."""
        count, chances = len(plan), self.failure[plan]
        shifted = np.repeat(chances[:, None, :], count, axis=1)
        # Slopes are linear in each chance, so a step of any size gives the exact rate.
        shifted[np.arange(count), np.arange(count)] += 1
        return (self.loss(shifted)[1] - self.loss(chances)[1][:, None]).transpose(1, 0, 2)
