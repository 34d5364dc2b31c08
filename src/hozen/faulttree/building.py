"""Decision diagrams of modules, built by oxidd within the limits."""

import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from oxidd.bcdd import BCDDFunction, BCDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from hozen.faulttree import cut_sets, ordering
from hozen.faulttree.circuit import ODD, Module
from hozen.faulttree.diagram import Diagram, export
from hozen.faulttree.limits import Limits

# Measured with room to spare: a node inside oxidd, and one that is also held in arrays.
_NODE_BYTES, _EXPORTED_NODE_BYTES = 64, 320
_FIRST_TRIES = ((ordering.as_written, 20_000), (ordering.by_weight, 500_000))
_SMALL = 2_000


class _Outgrown(Exception):
    """An order has used up its allowance of nodes."""


class Builder:
    """The clock of the time limit starts when this is made."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._deadline = time.monotonic() + limits.seconds
        self._bytes = int(limits.memory_mb - 100) * 10**6
        self._capacity = min(self._bytes // _NODE_BYTES, 2**30)
        # Most modules are tiny, and a manager costs more to make than they do to solve.
        self._small: BCDDManager | None = None
        self._small_sets: ZBDDManager | None = None

    def diagram(self, module: Module, flipped: Mapping[int, bool]) -> tuple[Diagram, list[int]]:
        """The module's diagram and its order. Flipped modules stand for their negation."""
        tries = [*_FIRST_TRIES, (ordering.largest_first, self._capacity)]
        for heuristic, allowance in tries:
            order = heuristic(module)
            try:
                root = self._build(module, order, flipped, min(allowance, self._capacity))
            except (_Outgrown, DDMemoryError):
                continue
            if root.node_count() * _EXPORTED_NODE_BYTES <= self._bytes:
                return export(root, len(order)), order
        raise self._limits.out_of_memory()

    def cut_sets(self, diagram: Diagram, has_negation: bool) -> Diagram:
        with self._refusing():
            if has_negation:
                manager = self._manager(diagram.depth, 20 * len(diagram.level))
                diagram = cut_sets.upward_closure(diagram, manager, self._check_time)
                del manager
            sets = ZBDDManager(self._capacity, _cache_for(len(diagram.level)), 1)
            sets.add_vars(diagram.depth)
            return cut_sets.minimal_sets(diagram, sets, self._check_time)

    @contextmanager
    def _refusing(self) -> Iterator[None]:
        try:
            yield
        except (DDMemoryError, MemoryError):
            raise self._limits.out_of_memory() from None

    def _check_time(self) -> None:
        if time.monotonic() > self._deadline:
            raise self._limits.out_of_time()

    def _manager(self, variables: int, nodes: int) -> BCDDManager:
        manager = BCDDManager(self._capacity, _cache_for(nodes), 1)
        manager.add_vars(variables)
        return manager

    def _build(
        self, module: Module, order: Sequence[int], flipped: Mapping[int, bool], allowance: int
    ) -> BCDDFunction:
        manager = self._manager(len(order), allowance)
        functions = {
            variable: manager.not_var(level) if flipped.get(variable) else manager.var(level)
            for level, variable in enumerate(order)
        }
        for gate, node in module.gates.items():
            inputs = [functions[item] if item > 0 else ~functions[-item] for item in node.inputs]
            # From the bottom up, each step only adds nodes on top.
            inputs.sort(key=lambda function: function.node_level() or 0, reverse=True)
            for functions[gate] in _steps(manager, node.needed, inputs):
                self._check_time()
                if manager.approx_num_inner_nodes() > allowance:
                    raise _Outgrown
        return ~functions[module.root] if flipped[module.root] else functions[module.root]


def _cache_for(nodes: int) -> int:
    return min(max(nodes // 4, 1 << 10), 1 << 21)


def _steps(
    manager: BCDDManager, needed: int, inputs: Sequence[BCDDFunction]
) -> Iterator[BCDDFunction]:
    """A gate's function as it takes in one input after another."""
    if needed in (ODD, len(inputs)):
        yield (function := manager.false() if needed == ODD else manager.true())
        for item in inputs:
            yield (function := function ^ item if needed == ODD else function & item)
        return
    at_least = [manager.true(), *[manager.false()] * needed]
    for item in inputs:
        for count in range(needed, 0, -1):
            at_least[count] = item.ite(at_least[count - 1], at_least[count])
        yield at_least[needed]
