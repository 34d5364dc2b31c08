"""A tree simplified for solving, and cut into modules that share no event.

Nodes are numbers: the basic events from 1, then the gates. A negative number is the negation of
its node, so that "or" is written as "and" and one rule serves both.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from hozen.faulttree.model import FaultTree

ODD = 0
# Bundles are kept this narrow, so that a gate over thousands of events makes no deep diagram.
_WIDEST = 100


class Node(NamedTuple):
    """True when `needed` of the inputs are, or, if `needed` is ODD, an odd number of them."""

    needed: int
    inputs: tuple[int, ...]

    @property
    def is_and(self) -> bool:
        return self.needed == len(self.inputs) > 0


class Circuit:
    """`top` is the top event, and `gates` holds every gate under it."""

    def __init__(self, tree: FaultTree) -> None:
        number = {name: index for index, name in enumerate(tree.events, 1)}
        self._last = len(number)
        self.gates: dict[int, Node] = {}
        self._made: dict[tuple[int, tuple[int, ...]], int] = {}
        self._true = -self._add(Node(ODD, ()))
        for name, gate in tree.gates.items():
            inputs = [number[item] for item in gate.inputs]
            if gate.kind == "xor":
                number[name] = self._add(Node(ODD, tuple(inputs)))
            elif gate.kind == "not":
                number[name] = -inputs[0]
            else:
                needed = {"and": len(inputs), "or": 1, "true": 0, "false": 1}
                number[name] = self._at_least(needed.get(gate.kind, gate.minimum), inputs)
        # The top is a gate even where the tree comes down to one event.
        self.top = self._add(Node(1, (number[tree.top],)))
        self._flatten()
        while self._bundle():
            pass

    def _add(self, node: Node) -> int:
        key = (node.needed, tuple(sorted(node.inputs)))
        if key not in self._made:
            self._last += 1
            self._made[key], self.gates[self._last] = self._last, node
        return self._made[key]

    def _at_least(self, needed: int, inputs: list[int]) -> int:
        needed -= inputs.count(self._true)
        inputs = [item for item in inputs if abs(item) != abs(self._true)]
        if not 0 < needed <= len(inputs):
            return self._true if needed <= 0 else -self._true
        if needed == len(inputs):
            distinct = tuple(dict.fromkeys(inputs))
            return self._add(Node(len(distinct), distinct)) if distinct[1:] else distinct[0]
        if needed == 1:
            return -self._at_least(len(inputs), [-item for item in inputs])
        return self._add(Node(needed, tuple(inputs)))

    def _flatten(self) -> None:
        """Merge each "and" into the only "and" that uses it, and drop what is not used."""
        used = [node for node in postorder(self.top, self.inputs) if node in self.gates]
        users = Counter(abs(item) for gate in used for item in self.inputs(gate))
        merged = set()
        for gate in reversed(used):
            if gate in merged or not self.gates[gate].is_and:
                continue
            inputs, waiting = {}, list(reversed(self.inputs(gate)))
            while waiting:
                item = waiting.pop()
                if users[item] == 1 and self.inputs(item) and self.gates[item].is_and:
                    merged.add(item)
                    waiting += reversed(self.inputs(item))
                else:
                    inputs[item] = True
            self.gates[gate] = Node(len(inputs), tuple(inputs))
        self.gates = {gate: self.gates[gate] for gate in used if gate not in merged}

    def _bundle(self) -> bool:
        """Give inputs that always appear together a gate of their own, which may be a module."""
        places = defaultdict(list)
        for gate, node in self.gates.items():
            for item in node.inputs:
                places[item].append(gate)
        modules = self.modules()
        together = defaultdict(list)
        for item, users in places.items():
            independent = abs(item) in modules or abs(item) not in self.gates
            only_under_and = -item not in places and all(self.gates[u].is_and for u in users)
            if only_under_and and (independent or len(users) > 1):
                together[independent, tuple(users)].append(item)
        before = self._last
        for (_, gates), items in together.items():
            whole_gate = len(gates) == 1 and len(items) == len(self.inputs(gates[0]))
            if len(items) > (_WIDEST if whole_gate else 1):
                self._replace(items, gates)
        return self._last > before

    def _replace(self, items: list[int], gates: Sequence[int]) -> None:
        bundle = {}
        for start in range(0, len(items), _WIDEST):
            part = tuple(items[start : start + _WIDEST])
            self._last += 1
            self.gates[self._last] = Node(len(part), part)
            bundle.update(dict.fromkeys(part, self._last))
        for gate in gates:
            inputs = tuple(dict.fromkeys(bundle.get(item, item) for item in self.inputs(gate)))
            self.gates[gate] = Node(len(inputs), inputs)

    def inputs(self, node: int) -> tuple[int, ...]:
        return self.gates[node].inputs if node in self.gates else ()

    def modules(self) -> dict[int, None]:
        """The gates whose descendants nothing else uses, inner ones first.

        In a depth-first walk, every visit to such a gate's descendants falls between entering
        and leaving it (the linear-time test of Dutuit and Rauzy).
        """
        entered, last_seen, left = {self.top: 0}, {}, {}
        path, clock = [(self.top, iter(self.inputs(self.top)))], 0
        while path:
            clock += 1
            if node := abs(next(path[-1][1], 0)):
                last_seen[node] = clock
                if entered.setdefault(node, clock) == clock:
                    path.append((node, iter(self.inputs(node))))
            else:
                left[path.pop()[0]] = clock
        found: dict[int, None] = {}
        span: dict[int, tuple[int, int]] = {}
        for node, leaving in left.items():
            below = [span[abs(item)] for item in self.inputs(node)]
            first = min((start for start, _ in below), default=clock)
            last = max((end for _, end in below), default=0)
            if node in self.gates and entered[node] < first and last < leaving:
                found[node] = None
            span[node] = min(first, entered[node]), max(last, last_seen.get(node, 0))
        return found

    def split(self) -> Iterator["Module"]:
        """Each module, with the modules inside it as its variables. The top comes last."""
        roots = self.modules()
        for root in roots:

            def inside(node: int, root: int = root) -> tuple[int, ...]:
                return self.inputs(node) if node == root or node not in roots else ()

            nodes = postorder(root, inside)
            gates = {node: self.gates[node] for node in nodes if node == root or inside(node)}
            yield Module(root, gates, [node for node in nodes if node not in gates])


class Module(NamedTuple):
    """`gates` has each gate after its inputs. `variables` are events and inner modules."""

    root: int
    gates: dict[int, Node]
    variables: Sequence[int]


def postorder(root: int, inputs: Callable[[int], Iterable[int]]) -> list[int]:
    """The nodes under `root`, each after its inputs. Trees may be too deep for recursion."""
    order, seen, path = [], {root}, [(root, iter(inputs(root)))]
    while path:
        node = abs(next(path[-1][1], 0))
        if not node:
            order.append(path.pop()[0])
        elif node not in seen:
            seen.add(node)
            path.append((node, iter(inputs(node))))
    return order
