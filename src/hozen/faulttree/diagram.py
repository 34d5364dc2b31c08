"""A finished decision diagram as arrays, so that each pass handles a whole level at once."""

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from oxidd.bcdd import BCDDFunction
from oxidd.zbdd import ZBDDFunction

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
FALSE, TRUE = 0, 1
_WALKED = 1000


@dataclass(frozen=True, eq=False)
class Diagram:
    """Nodes 0 and 1 are the terminals, and the others follow from the bottom level up.

    A node tests variable number `level` and leads to `high` if that holds, else to `low`.
    The terminals' level is `depth`, the number of variables.
    """

    depth: int
    root: int
    level: Indices
    high: Indices
    low: Indices

    @cached_property
    def layers(self) -> Sequence[tuple[int, slice, Indices, Indices]]:
        """(level, nodes, high, low) of each level that has nodes, from the bottom up."""
        return [(at, nodes, self.high[nodes], self.low[nodes]) for at, nodes in _runs(self.level)]

    def chance(self, p: Floats, q: Floats, of: int = TRUE) -> Floats:
        """Each node's chance to end at terminal `of`, where variable i holds with chance p[i].

        `q` is 1 - p, given apart so that it keeps its precision. Further axes are batches.
        """
        chance = np.zeros((len(self.level), *p.shape[1:]))
        chance[of] = 1
        for level, nodes, high, low in self.layers:
            chance[nodes] = p[level] * chance[high] + q[level] * chance[low]
        return chance

    def reach(self, p: Floats, q: Floats) -> Floats:
        """The chance that the path from the root passes each node."""
        reach = np.zeros((len(self.level), *p.shape[1:]))
        reach[self.root] = 1
        for level, nodes, high, low in reversed(self.layers):
            add_at(reach, high, p[level] * reach[nodes])
            add_at(reach, low, q[level] * reach[nodes])
        return reach


def add_at(totals: Floats, rows: Indices, amounts: Floats) -> None:
    """`totals[rows] += amounts`, where a row may be named more than once."""
    # On many values ufunc.at is fast only if they are flat, and long rows are faster one by one.
    width = totals[0].size
    if width == 1:
        np.add.at(totals.reshape(-1), rows, amounts.reshape(-1))
    elif amounts.size < 250:
        np.add.at(totals, rows, amounts)
    elif width > 200 or len(rows) < 8:
        for row, amount in zip(rows.tolist(), amounts, strict=True):
            totals[row] += amount
    else:
        flat = rows[:, None] * width + np.arange(width)
        np.add.at(totals.reshape(-1), flat.reshape(-1), amounts.reshape(-1))


def _runs(level: Indices) -> Iterator[tuple[int, slice]]:
    starts = (np.flatnonzero(np.diff(level)) + 1).tolist()
    for start, end in zip(starts, [*starts[1:], len(level)], strict=False):
        yield int(level[start]), slice(start, end)


def export(function: BCDDFunction | ZBDDFunction, depth: int) -> Diagram:
    """The diagram of a function of the first `depth` variables, without negated edges."""
    root, level, high, low = _walk(function, depth) or _dump(function, depth)
    by_level = np.argsort(-level, kind="stable")
    runs = [by_level[nodes] for _, nodes in _runs(level[by_level])]
    used = np.zeros(len(level), dtype=bool)
    used[root] = True
    for nodes in reversed(runs):
        nodes = nodes[used[nodes]]
        used[high[nodes]] = used[low[nodes]] = True
    # Sorting by children gives numbers, and so sums, that do not depend on oxidd's tables.
    number = np.arange(len(level))
    kept, count = [np.array([FALSE, TRUE])], 2
    for nodes in runs:
        nodes = nodes[used[nodes]]
        kept.append(nodes[np.argsort(number[high[nodes]] * len(level) + number[low[nodes]])])
        number[kept[-1]] = np.arange(count, count + len(nodes))
        count += len(nodes)
    old = np.concatenate(kept)
    return Diagram(depth, int(number[root]), level[old], number[high[old]], number[low[old]])


def _walk(function: Any, depth: int) -> tuple[int, Indices, Indices, Indices] | None:
    """The root, levels, highs and lows of a small diagram, or None if it is not small."""
    number: dict[Any, int] = {}
    met: list[Any] = []
    rows = [(depth, FALSE, FALSE), (depth, TRUE, TRUE)]

    def numbered(node: Any) -> int:
        if node not in number:
            if node.node_level() is None:
                number[node] = int(node.satisfiable())
            else:
                number[node] = len(met) + 2
                met.append(node)
        return number[node]

    root = numbered(function)
    for node in met:  # grows as children are met
        if len(met) > _WALKED:
            return None
        high, low = map(numbered, node.cofactors())
        rows.append((node.node_level(), high, low))
    levels, highs, lows = np.array(rows, dtype=np.intp).T
    return root, levels, highs, lows


def _dump(function: Any, depth: int) -> tuple[int, Indices, Indices, Indices]:
    """The same for a large one, which is many times faster to read from oxidd's DDDMP dump."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "diagram.dddmp"
        function.manager.export_dddmp(path, [function], ascii=True)
        header, terminals = {}, []
        with path.open(encoding="ascii") as file:
            lines = map(str.split, file)
            while (words := next(lines))[0] != ".nodes":
                header[words[0]] = [int(word) for word in words[1:] if word.lstrip("-").isdigit()]
            while (words := next(lines))[-1] == "0":
                terminals.append(TRUE if words[1] in ("T", "B") else FALSE)
        inner, skipped = header[".nnodes"][0] - len(terminals), len(header) + 1 + len(terminals)
        rows = np.loadtxt(path, np.int32, skiprows=skipped, usecols=(1, 2, 3), max_rows=inner)
    # The dump counts from 1 and negates by sign. Here node n is 2n, and its negation 2n + 1.
    plain = np.concatenate([[FALSE, *terminals], 2 * np.arange(1, inner + 1)]).astype(np.intp)

    def children(edges: NDArray[np.int32]) -> Indices:
        own = plain[np.abs(edges)] ^ (edges < 0)
        return np.concatenate([[FALSE, TRUE], np.column_stack([own, own ^ 1]).ravel()])

    levels = np.array(header[".ids"], dtype=np.intp)[rows[:, 0]]
    root = children(np.array(header[".rootids"], dtype=np.int32))[2]
    level = np.concatenate([[depth, depth], levels.repeat(2)])
    return int(root), level, children(rows[:, 1]), children(rows[:, 2])
