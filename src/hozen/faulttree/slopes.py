"""The top event's probability and its slope in each event's, for all modules' diagrams at once.

A plan's search asks for these thousands of times, and most modules have only a few nodes. So
modules that do not contain one another stand side by side, and share each call of numpy.
"""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from hozen.faulttree.diagram import TRUE, Diagram, Floats, Indices, add_at


class _Tier(NamedTuple):
    """Modules that hold only those of earlier tiers, with their `roots` and all their `nodes`.

    `layers` divide the nodes from the bottom up.
    """

    modules: Indices
    roots: Indices
    nodes: slice
    layers: list[slice]


class Slopes:
    """`parts` gives each module's diagram and variables, after those of the modules inside it."""

    def __init__(self, parts: Mapping[int, tuple[Diagram, Sequence[int]]], top: int) -> None:
        self._top, self._variables = top, max(parts) + 1
        numbers = {module: np.arange(len(diagram.level)) for module, (diagram, _) in parts.items()}
        # For each node: its module, its variable, and its two children. The terminals are shared.
        columns, count = [np.zeros((4, 2), np.intp)], 2
        self._tiers = []
        for modules in _tiers(parts):
            first, layers = count, []
            for abreast in zip_longest(*(parts[module][0].layers for module in modules)):
                start = count
                for module, layer in zip(modules, abreast, strict=True):
                    if layer:
                        (level, nodes, high, low), number = layer, numbers[module]
                        row = module, parts[module][1][level], number[high], number[low]
                        columns.append(np.stack(np.broadcast_arrays(*row)))
                        number[nodes] = count + np.arange(len(high))
                        count += len(high)
                layers.append(slice(start, count))
            roots = np.array([numbers[module][parts[module][0].root] for module in modules])
            self._tiers.append(_Tier(np.array(modules), roots, slice(first, count), layers))
        self._module, self._variable, self._high, self._low = np.hstack(columns)
        self.size = count + self._variables

    def at(self, chances: Floats) -> tuple[Floats, Floats]:
        """For chances[event, case]: each case's top probability, and its slope in each chance."""
        variable, high, low = self._variable, self._high, self._low
        p, slopes = np.zeros((2, self._variables, chances.shape[1]))
        p[1 : len(chances) + 1] = chances
        chance, reach = np.zeros((2, len(variable), chances.shape[1]))
        chance[TRUE] = 1
        for tier in self._tiers:
            for nodes in tier.layers:
                holds = p[variable[nodes]]
                chance[nodes] = holds * chance[high[nodes]] + (1 - holds) * chance[low[nodes]]
            p[tier.modules] = chance[tier.roots]
        slopes[self._top] = 1
        for tier in reversed(self._tiers):
            reach[tier.roots] = 1
            # The lowest layer leads only to the terminals.
            for nodes in tier.layers[:0:-1]:
                holds = p[variable[nodes]]
                add_at(reach, high[nodes], holds * reach[nodes])
                add_at(reach, low[nodes], (1 - holds) * reach[nodes])
            nodes = tier.nodes
            moves = reach[nodes] * slopes[self._module[nodes]]
            moves *= chance[high[nodes]] - chance[low[nodes]]
            add_at(slopes, variable[nodes], moves)
        return p[self._top], slopes[1 : len(chances) + 1]


def _tiers(parts: Mapping[int, tuple[Diagram, Sequence[int]]]) -> list[list[int]]:
    heights: dict[int, int] = {}
    for module, (_, variables) in parts.items():
        heights[module] = 1 + max((heights.get(each, -1) for each in variables), default=-1)
    tiers: list[list[int]] = [[] for _ in range(max(heights.values()) + 1)]
    for module, height in heights.items():
        tiers[height].append(module)
    return tiers
