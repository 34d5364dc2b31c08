"""An exhibit's lineage as a small tree, with the exhibit at its root and files as its leaves."""

from dataclasses import dataclass, field
from typing import Literal

from hozen.audit.provenance import Provenance

# The page lists everything below the diagram; the diagram stays small.
MOST_BRANCHES = 7


@dataclass
class Node:
    """A `repeat` is a step whose own inputs are drawn elsewhere; `more` counts hidden branches."""

    kind: Literal["file", "step", "repeat", "more"]
    name: str
    children: list["Node"] = field(default_factory=list)


def lineage_tree(provenance: Provenance, id: str) -> Node:
    drawn: set[str] = set()

    def grow(step: str) -> Node:
        if step in drawn:
            return Node("repeat", step)
        drawn.add(step)
        record = provenance.steps[step]
        branches = [*record.results, *record.files]
        shown = branches if len(branches) <= MOST_BRANCHES else branches[: MOST_BRANCHES - 1]
        # So many branches would each be a thicket of their own.
        shallow = len(shown) < len(branches)
        children = [
            Node("file", name)
            if name in record.files
            else (Node("repeat", name) if shallow else grow(name))
            for name in shown
        ]
        if shallow:
            children.append(Node("more", str(len(branches) - len(shown))))
        return Node("step", step, children)

    return grow(id)
