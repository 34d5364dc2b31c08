"""Minimal cut sets, held as zero-suppressed diagrams: counted and ranked without a full list."""

import heapq
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from hozen.faulttree.diagram import Diagram, Floats

# Below the logarithm of any float, so that a set with an impossible event ranks last.
_LOG_OF_ZERO = -1000.0


class Family(NamedTuple):
    """The cut sets of a module, in terms of its variables: events and inner modules."""

    diagram: Diagram
    variables: Sequence[int]


def count_by_order(families: Mapping[int, Family], top: int) -> tuple[int, ...]:
    """How many sets have 0, 1, 2, ... events, exactly. Inner modules come first in `families`.

    The sum of x ** order over all sets is the total at x = 1. At a power of two above that
    total, its digits are the counts.
    """
    bits = max(_order_sum(families, top, 1).bit_length(), 1)
    packed = _order_sum(families, top, 1 << bits)
    return tuple(packed >> at & (1 << bits) - 1 for at in range(0, packed.bit_length(), bits))


def _order_sum(families: Mapping[int, Family], top: int, x: int) -> int:
    sums: dict[int, int] = {}
    for module, (diagram, variables) in families.items():
        values = np.zeros(len(diagram.level), dtype=object)
        values[1] = 1
        for level, nodes, high, low in diagram.layers:
            values[nodes] = values[low] + values[high] * sums.get(variables[level], x)
        sums[module] = values[diagram.root]
    return sums[top]


def most_probable(
    families: Mapping[int, Family], top: int, chances: Mapping[int, float]
) -> Iterator[list[int]]:
    """The sets, from the greatest product of their events' chances down.

    Every node knows its best completion. Each set is found by following the best branches, and
    leaves the branches not taken in a queue.
    """
    worth = {event: math.log(p) if p else _LOG_OF_ZERO for event, p in chances.items()}
    best: dict[int, Floats] = {}
    for module, (diagram, variables) in families.items():
        best[module] = values = np.zeros(len(diagram.level))
        values[0] = -np.inf
        for level, nodes, high, low in diagram.layers:
            values[nodes] = np.maximum(values[low], values[high] + worth[variables[level]])
        worth[module] = values[diagram.root]
    # `events` and `tasks` are linked lists, which queue entries share.
    ticket = count()
    start = ((top, families[top].diagram.root), None)
    queue: list[tuple[Any, ...]] = [(0.0, next(ticket), None, start)]
    while queue and worth[top] > -np.inf:
        regret, _, events, tasks = heapq.heappop(queue)
        while tasks:
            (module, node), tasks = tasks
            diagram, variables = families[module]
            if node == 1:
                continue
            variable, high, low = (
                variables[diagram.level[node]],
                diagram.high[node],
                diagram.low[node],
            )
            taken: tuple[Any, Any] = (events, ((module, high), tasks))
            if variable in families:
                taken = (events, ((variable, families[variable].diagram.root), taken[1]))
            else:
                taken = ((variable, events), taken[1])
            passed = (events, ((module, low), tasks))
            lead = best[module][high] + worth[variable] - best[module][low]
            (events, tasks), other = (taken, passed) if lead > 0 else (passed, taken)
            if math.isfinite(lead):
                heapq.heappush(queue, (regret + abs(lead), next(ticket), *other))
        found = []
        while events:
            event, events = events
            found.append(event)
        yield found
