"""Orders of a module's variables. A diagram's size can differ a thousandfold between them."""

from collections.abc import Callable

from hozen.faulttree.circuit import Module, postorder

Ordering = Callable[[Module], list[int]]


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


def largest_first(module: Module) -> list[int]:
    """Depth first, entering the input with the most variables first."""
    support = {variable: 1 << index for index, variable in enumerate(module.variables)}
    for gate, node in module.gates.items():
        support[gate] = 0
        for item in node.inputs:
            support[gate] |= support[abs(item)]

    def inputs(node: int) -> list[int]:
        items = module.gates[node].inputs if node in module.gates else ()
        return sorted(items, key=lambda item: -support[abs(item)].bit_count())

    return [node for node in postorder(module.root, inputs) if node not in module.gates]
