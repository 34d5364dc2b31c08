"""Orders of a module's variables. A diagram's size can differ a thousandfold between them."""

from collections import Counter
from collections.abc import Iterator
from functools import reduce
from operator import or_

from hozen.faulttree.circuit import Module, postorder


def as_written(module: Module) -> list[int]:
    return list(module.variables)


def by_weight(module: Module) -> list[int]:
    """Minato's dynamic weights: each gate shares its weight among its inputs, the heaviest
    variable is taken out, and the weights are shared anew."""
    inputs = {gate: list(map(abs, node.inputs)) for gate, node in reversed(module.gates.items())}
    left, order = dict.fromkeys(module.variables), []
    while left:
        weight = dict.fromkeys([*inputs, *left], 0.0) | {module.root: 1.0}
        for gate, items in inputs.items():
            share = weight[gate] / len(items)
            for item in items:
                weight[item] += share
        order.append(max(left, key=weight.__getitem__))
        del left[order[-1]]
        gone = {order[-1]}
        for gate, items in reversed(list(inputs.items())):
            if not gone.isdisjoint(items):
                items[:] = [item for item in items if item not in gone]
                if not items:
                    gone.add(gate)
                    del inputs[gate]
    return order


def by_overlap(module: Module) -> list[int]:
    """Depth first. A gate's own events lead; then the input with the greatest share of its
    variables placed already, and of equals the largest."""
    support = {variable: 1 << index for index, variable in enumerate(module.variables)}
    size = dict.fromkeys(module.variables, 1)
    users = Counter(abs(item) for node in module.gates.values() for item in node.inputs)
    for gate, node in module.gates.items():
        support[gate] = reduce(or_, (support[abs(item)] for item in node.inputs), 0)
        size[gate] = sum(size[abs(item)] for item in node.inputs)
    placed = 0

    def merit(node: int) -> tuple[bool, float, int]:
        overlap = (support[node] & placed).bit_count() / support[node].bit_count()
        return node not in module.gates and users[node] == 1, overlap, size[node]

    def inputs(node: int) -> Iterator[int]:
        nonlocal placed
        left = list(map(abs, module.gates[node].inputs)) if node in module.gates else []
        while left:
            left.remove(best := max(left, key=merit))
            yield best
        placed |= support[node]

    return [node for node in postorder(module.root, inputs) if node not in module.gates]
