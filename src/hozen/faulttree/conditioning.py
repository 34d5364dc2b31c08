"""What each variable of a diagram does to its root, without losing digits to subtraction."""

from typing import NamedTuple

import numpy as np

from hozen.faulttree.diagram import FALSE, Diagram, Floats, Indices

# A difference below this share of its terms has lost more than six of its sixteen digits.
_CANCELLED = 1e-6


class Effects(NamedTuple):
    """`given[i, state, outcome]` is the chance of the outcome if variable i has the state.

    `birnbaum[i]` is given[i, 1, 1] - given[i, 0, 1].
    """

    given: Floats
    birnbaum: Floats


def effects(diagram: Diagram, p: Floats, q: Floats) -> Effects:
    """The effects of all variables, from one pass up the diagram and one pass down."""
    chances = np.stack([diagram.chance(p, q, of=FALSE), diagram.chance(p, q)])
    reach = diagram.reach(p, q)
    given = np.zeros((diagram.depth, 2, 2))
    birnbaum, terms = np.zeros(diagram.depth), np.zeros(diagram.depth)
    # A path either tests a variable or passes over its level on the way to a lower one.
    arriving = np.zeros((2, diagram.depth + 1))
    arriving[:, diagram.level[diagram.root]] = chances[:, diagram.root]
    layers = {layer[0]: layer[1:] for layer in diagram.layers}
    for level in range(diagram.depth):
        given[level] = arriving[:, level + 1 :].sum(axis=1)
        if level not in layers:
            continue
        nodes, high, low = layers[level]
        for state, (children, weight) in enumerate([(low, q[level]), (high, p[level])]):
            for outcome, chance in enumerate(chances):
                flow = reach[nodes] * chance[children]
                given[level, state, outcome] += flow.sum()
                np.add.at(arriving[outcome], diagram.level[children], weight * flow)
        difference, size = _difference(chances, high, low)
        birnbaum[level] = (reach[nodes] * difference).sum()
        terms[level] = (reach[nodes] * size).sum()
    doubtful = np.flatnonzero(np.abs(birnbaum) < _CANCELLED * terms)
    if len(doubtful):
        birnbaum[doubtful] = _follow_pairs(diagram, p, q, chances, reach, doubtful)[doubtful]
    return Effects(given, birnbaum)


def _difference(chances: Floats, first: Indices, second: Indices) -> tuple[Floats, Floats]:
    """P(first) - P(second), from whichever outcome is rarer, and the size of its terms."""
    false, true = chances
    a, b, not_a, not_b = true[first], true[second], false[first], false[second]
    rare = a + b <= 1
    return np.where(rare, a - b, not_b - not_a), np.where(rare, a + b, not_a + not_b)


def _follow_pairs(
    diagram: Diagram, p: Floats, q: Floats, chances: Floats, reach: Floats, doubtful: Indices
) -> Floats:
    """Birnbaum importance for variables whose two branches have almost the same chance.

    Both branches are followed down together. Where they meet, the difference is exactly zero,
    and where their chances part clearly, it can be taken safely.
    """
    total, count = np.zeros(diagram.depth), len(diagram.level)
    for start, nodes, first, second in diagram.layers:
        if start not in doubtful:
            continue
        weight = reach[nodes]
        while True:
            difference, size = _difference(chances, first, second)
            clear = np.abs(difference) >= _CANCELLED * size
            total[start] += (weight * difference)[clear].sum()
            going = ~clear & (first != second)
            if not going.any():
                break
            pairs, which = np.unique(first[going] * count + second[going], return_inverse=True)
            weight = np.bincount(which, weight[going]).astype(float)
            both = np.stack(np.divmod(pairs, count))
            level = diagram.level[both].min(axis=0)
            tested = diagram.level[both] == level
            high, low = (np.where(tested, to[both], both) for to in (diagram.high, diagram.low))
            first, second = np.concatenate([high, low], axis=1)
            weight = np.concatenate([weight * p[level], weight * q[level]])
    return total
