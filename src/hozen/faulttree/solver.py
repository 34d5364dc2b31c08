"""A fault tree solved once, to be asked about with any probabilities."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from hozen.faulttree import cut_sets
from hozen.faulttree.building import Builder
from hozen.faulttree.circuit import ODD, Circuit, Module
from hozen.faulttree.conditioning import effects
from hozen.faulttree.diagram import FALSE, Diagram, Floats
from hozen.faulttree.limits import Limits
from hozen.faulttree.model import FaultTree
from hozen.faulttree.results import Analysis, CutSet, Importance
from hozen.faulttree.slopes import Slopes

_BATCH_VALUES, _CACHED_VALUES = 4_000_000, 400_000


class _Part(NamedTuple):
    diagram: Diagram
    variables: list[int]


class Solver:
    """One decision diagram for each module. Methods take probabilities that replace the tree's."""

    def __init__(self, tree: FaultTree, limits: Limits | None = None) -> None:
        self._tree = tree
        self._builder = Builder(limits or Limits())
        circuit = Circuit(tree)
        self._top = circuit.top
        self._parts: dict[int, _Part] = {}
        # A module's cut sets can stand for it only if it is false while nothing has failed.
        flipped: dict[int, bool] = {}
        for module in circuit.split():
            flipped[module.root] = module.root != self._top and _holds_at_rest(module, flipped)
            self._parts[module.root] = _Part(*self._builder.diagram(module, flipped))

    def probability(self, probabilities: Mapping[str, float] | None = None) -> float:
        return float(self._chances(self._tree.probabilities(probabilities))[0][self._top])

    def probabilities(self, chances: Floats) -> Floats:
        """For chances[event, case]: each case's top probability."""
        widest = max(len(part.diagram.level) for part in self._parts.values())
        width = max(_CACHED_VALUES // widest, 16)
        p = np.zeros((max(self._parts) + 1, chances.shape[1]))
        p[1 : len(chances) + 1] = chances
        for start in range(0, chances.shape[1], width):
            batch = p[:, start : start + width]
            for root, (diagram, variables) in self._parts.items():
                own = batch[variables]
                batch[root] = diagram.chance(own, 1 - own)[diagram.root]
        return np.minimum(p[self._top], 1)

    def analysis(self, listed: int) -> Analysis:
        return Analysis(
            cut_sets_by_order=self.cut_sets_by_order(),
            most_probable=tuple(self.most_probable(listed)),
            probability=self.probability(),
            events=self.importance(),
        )

    def importance(self, probabilities: Mapping[str, float] | None = None) -> dict[str, Importance]:
        given = self._tree.probabilities(probabilities)
        p, q = self._chances(given)
        top = float(p[self._top])
        # For each node: the top's probability if it is false, if it is true, and the difference.
        effect = {self._top: (np.array([0.0, 1.0]), 1.0)}
        for root, (diagram, variables) in reversed(self._parts.items()):
            own = effects(diagram, p[variables], q[variables])
            top_given, slope = effect[root]
            tops, slopes = (own.given * top_given).sum(axis=2), slope * own.birnbaum
            effect.update(zip(variables, zip(tops, slopes.tolist(), strict=True), strict=True))
        found = {}
        for number, (name, chance) in enumerate(given.items(), 1):
            (without, certain), slope = effect.get(number, (np.array([top, top]), 0.0))
            found[name] = Importance(
                probability=chance,
                birnbaum=slope + 0.0,
                fv=_ratio(chance * slope + 0.0, top),
                raw=_ratio(float(certain), top),
                rrw=_ratio(top, float(without)),
            )
        return found

    def slopes(self, chances: Floats) -> tuple[Floats, Floats]:
        """For chances[event, case]: each case's top probability, and its slope in each chance."""
        batches = math.ceil(chances.shape[1] / max(_BATCH_VALUES // self._slopes.size, 1))
        tops, slopes = zip(*map(self._slopes.at, np.array_split(chances, batches, 1)), strict=True)
        return np.concatenate(tops), np.concatenate(slopes, axis=1)

    @cached_property
    def _slopes(self) -> Slopes:
        return Slopes(self._parts, self._top)

    def cut_sets_by_order(self) -> tuple[int, ...]:
        """How many minimal cut sets have 0, 1, 2, ... events."""
        return cut_sets.count_by_order(self._families, self._top)

    def most_probable(self, count: int) -> list[CutSet]:
        names, chances = list(self._tree.events), list(self._tree.probabilities().values())
        ranked = cut_sets.most_probable(self._families, self._top, dict(enumerate(chances, 1)))
        found = [
            CutSet(
                events=tuple(sorted(names[number - 1] for number in numbers)),
                probability=math.prod(sorted(chances[number - 1] for number in numbers), start=1.0),
            )
            for numbers in islice(ranked, count)
        ]
        return sorted(found, key=lambda one: (-one.probability, len(one.events), one.events))

    @cached_property
    def _families(self) -> dict[int, cut_sets.Family]:
        negated = self._tree.has_negation
        return {
            root: cut_sets.Family(self._builder.cut_sets(diagram, variables, negated), variables)
            for root, (diagram, variables) in self._parts.items()
        }

    def _chances(self, given: Mapping[str, float]) -> tuple[Floats, Floats]:
        """The chance that each event and module is true, and that it is false."""
        p = np.zeros(max(self._parts) + 1)
        p[1 : len(given) + 1] = list(given.values())
        q = 1 - p
        for root, (diagram, variables) in self._parts.items():
            own = p[variables], q[variables]
            p[root] = min(diagram.chance(*own)[diagram.root], 1)
            q[root] = min(diagram.chance(*own, of=FALSE)[diagram.root], 1)
        return p, q


def analyse(tree: FaultTree, *, listed: int = 10, limits: Limits | None = None) -> Analysis:
    """The exact probability, minimal cut sets and importance of a tree.

    Parameters:
        tree: Every event needs a probability.
        listed: How many of the most probable cut sets are written out.
        limits: Beyond them, `TooLargeError` is raised.

    Example:
        >>> from hozen.faulttree import Gate
        >>> tree = FaultTree({"Top": Gate("and", ("A", "B"))}, {"A": 0.5, "B": 0.25})
        >>> analyse(tree).probability
        0.125

    Source: binary decision diagrams after Rauzy, as docs/methods/trees.md describes.
    """
    tree.probabilities()  # a missing one is reported before any long work
    return Solver(tree, limits).analysis(listed)


def analyse_structure(
    tree: FaultTree, *, listed: int = 10, limits: Limits | None = None
) -> Analysis:
    """The minimal cut sets alone, which need no probability. Every other figure is NaN.

    Parameters:
        tree, limits: As for `analyse`.
        listed: How many of the shortest cut sets are written out.

    Example:
        >>> from hozen.faulttree import Gate
        >>> tree = FaultTree({"Top": Gate("or", ("A", "B"))}, {"A": None, "B": None})
        >>> analyse_structure(tree).cut_sets
        2

    Source: binary decision diagrams after Rauzy, as docs/methods/trees.md describes.
    """
    # Among equally likely events, the most probable sets are the shortest.
    solver = Solver(FaultTree(tree.gates, dict.fromkeys(tree.events, 0.5), tree.top), limits)
    return Analysis(
        cut_sets_by_order=solver.cut_sets_by_order(),
        most_probable=tuple(CutSet(one.events, math.nan) for one in solver.most_probable(listed)),
        probability=math.nan,
        events=dict.fromkeys(tree.events, Importance(*[math.nan] * 5)),
    )


def gate_probabilities(
    tree: FaultTree, names: Iterable[str], limits: Limits | None = None
) -> dict[str, float]:
    """Of those names that are gates. Simplifying merges gates, so each is solved as a top."""
    return {
        name: Solver(FaultTree(tree.gates, tree.events, name), limits).probability()
        for name in dict.fromkeys(names)
        if name in tree.gates
    }


def _holds_at_rest(module: Module, flipped: Mapping[int, bool]) -> bool:
    state = {variable: flipped.get(variable, False) for variable in module.variables}
    for gate, node in module.gates.items():
        true = sum(state[abs(item)] == (item > 0) for item in node.inputs)
        state[gate] = true % 2 == 1 if node.needed == ODD else true >= node.needed
    return state[module.root]


def _ratio(numerator: float, denominator: float) -> float:
    if denominator:
        return numerator / denominator
    return math.copysign(math.inf, numerator) if numerator else math.nan
