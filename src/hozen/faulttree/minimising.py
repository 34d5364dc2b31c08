"""From a function's diagram to the zero-suppressed diagram of its minimal cut sets.

This is Rauzy's recursion: a node's sets are those of its low branch, and, with its variable
added, those of its high branch that contain none of the former.
"""

import sys
from collections.abc import Callable
from operator import sub
from typing import Any

import numpy as np
from numpy.typing import NDArray
from oxidd.zbdd import ZBDDFunction, ZBDDManager

from hozen.faulttree.diagram import Diagram

Without = Callable[[ZBDDFunction, ZBDDFunction], ZBDDFunction]


def minimal_sets(
    diagram: Diagram,
    manager: ZBDDManager,
    has_negation: bool,
    remembered: int,
    check_time: Callable[[], None],
) -> ZBDDFunction:
    """`remembered` bounds the results that are kept for reuse, which only negation needs."""
    # Without negation the low branch implies the high one. A minimal set of the high branch that
    # contains one of the low branch must then equal it, and oxidd's set difference is enough.
    without: Without = _subsumption(manager, remembered, check_time) if has_negation else sub
    families = np.full(len(diagram.level), manager.base(), dtype=object)
    families[0] = manager.empty()
    needed, limit = _needed(diagram), sys.getrecursionlimit()
    sys.setrecursionlimit(limit + diagram.depth)
    try:
        for level, nodes, high, low in diagram.layers:
            check_time()
            own = needed[nodes]
            lows = families[low[own]]
            highs = map(without, families[high[own]], lows)
            made = map(manager.singleton(level).make_node, highs, lows)
            families[nodes][own] = np.fromiter(made, dtype=object, count=len(lows))
    finally:
        sys.setrecursionlimit(limit)
    return families[diagram.root]


def _needed(diagram: Diagram) -> NDArray[np.bool_]:
    """The nodes to visit. One that is true with nothing failed has just the empty set."""
    open_question = diagram.chance(np.zeros(diagram.depth), np.ones(diagram.depth)) == 0
    needed = np.arange(len(diagram.level)) == diagram.root
    for _, nodes, high, low in reversed(diagram.layers):
        needed[nodes] &= open_question[nodes]
        needed[high[needed[nodes]]] = needed[low[needed[nodes]]] = True
    return needed


def _subsumption(manager: ZBDDManager, remembered: int, check_time: Callable[[], None]) -> Without:
    """The operation that oxidd lacks: the sets of one family that contain no set of another."""
    empty, bottom = manager.empty(), manager.num_vars()
    joins = [manager.singleton(level).make_node for level in range(bottom)]
    known: dict[tuple[ZBDDFunction, ZBDDFunction], ZBDDFunction] = {}

    def without(family: Any, others: Any) -> ZBDDFunction:
        level, other_level = family.node_level(), others.node_level()
        if level is None:
            if family == empty:
                return empty
            level = bottom
        while other_level is not None and other_level < level:
            others = others.cofactor_false()
            other_level = others.node_level()
        if other_level is None:
            return family if others == empty else empty
        if family == others:
            return empty
        if (found := known.get(key := (family, others))) is not None:
            return found
        high, low = family.cofactors()
        if other_level == level:
            # These two are often much alike, so comparing them first leaves little.
            other_high, others = others.cofactors()
            high = without(high, other_high)
        known[key] = found = joins[level](without(high, others), without(low, others))
        if not len(known) % 4096:
            check_time()
            if len(known) > remembered:
                known.clear()
        return found

    return without
