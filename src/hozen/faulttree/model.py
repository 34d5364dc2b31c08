"""A fault tree, checked when it is made."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from typing import Literal, get_args

from hozen.errors import InputError

GateKind = Literal["and", "or", "atleast", "not", "xor", "true", "false"]
_INPUT_COUNTS = {"not": 1, "true": 0, "false": 0}


@dataclass(frozen=True)
class Gate:
    """A gate over named gates and basic events.

    "atleast" needs `minimum` of its inputs, and "xor" an odd number of them. "true" and "false"
    are house events, and have no inputs.
    """

    kind: GateKind
    inputs: tuple[str, ...] = ()
    minimum: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "inputs", tuple(self.inputs))
        count = len(self.inputs)
        if self.kind not in get_args(GateKind):
            raise InputError(f'"{self.kind}" is not one of {", ".join(get_args(GateKind))}.')
        if self.kind in _INPUT_COUNTS:
            if count != _INPUT_COUNTS[self.kind]:
                wanted = "one input" if self.kind == "not" else "no input"
                raise InputError(f'"{self.kind}" takes {wanted}, and this has {count}.')
        elif not count:
            raise InputError(f'"{self.kind}" needs at least one input.')
        if self.kind == "atleast" and not 1 <= self.minimum <= count:
            raise InputError(
                f'"atleast" needs a minimum from 1 to its {count} inputs, not {self.minimum}.'
            )
        # Under "and" and "or" a repeat changes nothing. Here it would count twice.
        if self.kind in ("atleast", "xor") and len(set(self.inputs)) < count:
            repeated = (name for name in self.inputs if self.inputs.count(name) > 1)
            raise InputError(f'"{self.kind}" lists {listed(repeated)} more than once.')


@dataclass(frozen=True, init=False)
class FaultTree:
    """The gates and independent basic events under one top gate.

    `events` gives each basic event's probability, or None where it comes later, as in planning.
    Without `top`, the one gate that no other uses is the top. Whatever is not under the top is
    left out, and `gates` is put in an order in which each follows its inputs.
    """

    gates: Mapping[str, Gate]
    events: Mapping[str, float | None]
    top: str
    labels: Mapping[str, str] = field(repr=False)

    def __init__(
        self,
        gates: Mapping[str, Gate],
        events: Mapping[str, float | None],
        top: str | None = None,
        labels: Mapping[str, str] | None = None,
    ) -> None:
        _check_names(gates, events)
        _check_probabilities(events)
        order = _inputs_first(gates)
        top = _top_gate(gates, top)
        used = {top}
        for name in reversed(order):
            if name in used:
                used.update(gates[name].inputs)
        fields = {
            "gates": {name: gates[name] for name in order if name in used},
            "events": {name: value for name, value in events.items() if name in used},
            "top": top,
            "labels": {name: text for name, text in (labels or {}).items() if name in used},
        }
        for name, value in fields.items():
            object.__setattr__(self, name, value)

    @property
    def has_negation(self) -> bool:
        return any(gate.kind in ("not", "xor") for gate in self.gates.values())

    def probabilities(self, changed: Mapping[str, float] | None = None) -> dict[str, float]:
        """Every basic event's probability, with some `changed`. It is an error if one has none."""
        if unknown := [name for name in changed or {} if name not in self.events]:
            raise InputError(f"The tree has no basic event {listed(unknown)}.")
        events = {**self.events, **(changed or {})}
        _check_probabilities(events)
        if missing := [name for name, value in events.items() if value is None]:
            raise InputError(f"No probability is given for {listed(missing)}. Give each one.")
        return {name: float(value) for name, value in events.items() if value is not None}


def listed(names: Iterable[str], most: int = 12) -> str:
    """Names for a message."""
    distinct = list(dict.fromkeys(names))
    text = ", ".join(f'"{name}"' for name in distinct[:most])
    return f"{text} and {len(distinct) - most} more" if len(distinct) > most else text


def _check_names(gates: Mapping[str, Gate], events: Mapping[str, object]) -> None:
    if both := [name for name in gates if name in events]:
        raise InputError(f"Both a gate and a basic event are named {listed(both)}. Rename one.")
    undefined = {
        name: user
        for user, gate in gates.items()
        for name in gate.inputs
        if name not in gates and name not in events
    }
    if undefined:
        raise InputError(
            f"Undefined: {listed(undefined)} (used by {listed(undefined.values())}). "
            "Define each as a gate or a basic event, or correct its name."
        )


def _check_probabilities(events: Mapping[str, float | None]) -> None:
    if outside := [name for name, p in events.items() if p is not None and not 0 <= p <= 1]:
        values = ", ".join(str(events[name]) for name in outside[:12])
        raise InputError(f"The probability of {listed(outside)} is outside [0, 1]: {values}.")


def _inputs_first(gates: Mapping[str, Gate]) -> list[str]:
    graph = {name: [i for i in gate.inputs if i in gates] for name, gate in gates.items()}
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        cycle = " -> ".join(reversed(error.args[1]))
        raise InputError(f"The gates form a cycle: {cycle}. Remove one of these inputs.") from None


def _top_gate(gates: Mapping[str, Gate], asked: str | None) -> str:
    if asked is not None and asked in gates:
        return asked
    used = {name for gate in gates.values() for name in gate.inputs}
    tops = [name for name, gate in gates.items() if name not in used and gate.inputs]
    if not tops:
        raise InputError("There is no gate with inputs. A fault tree needs at least one.")
    if asked is not None:
        raise InputError(f'There is no gate "{asked}". At the top stands {listed(tops)}.')
    if len(tops) > 1:
        raise InputError(
            f"The top gate is unclear: no gate uses {listed(tops)}. Choose one as the top (--top)."
        )
    return tops[0]
