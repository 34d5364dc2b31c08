"""What the analysis of a fault tree finds."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Importance:
    """With P the top probability, and P0 and P1 that with the event false and true:

    birnbaum = P1 - P0, fv = (P - P0) / P, raw = P1 / P and rrw = P / P0.
    A division by zero gives infinity, or NaN for 0 / 0.
    """

    probability: float
    birnbaum: float
    fv: float
    raw: float
    rrw: float

    @property
    def a_raw(self) -> float:
        """Fujii and Sekimura's absolute RAW, their equation 4."""
        return self.probability * self.raw

    def c_fv(self, loss: float, maintenance_cost: float) -> float:
        """Fujii and Sekimura's cost FV, their equation 3."""
        return loss * self.fv / maintenance_cost


@dataclass(frozen=True)
class CutSet:
    """`probability` is the product of its events' probabilities."""

    events: tuple[str, ...]
    probability: float


@dataclass(frozen=True)
class Analysis:
    """`cut_sets_by_order[n]` counts the minimal cut sets of n events, from n = 0."""

    probability: float
    cut_sets_by_order: tuple[int, ...]
    most_probable: tuple[CutSet, ...]
    events: Mapping[str, Importance]

    @property
    def cut_sets(self) -> int:
        return sum(self.cut_sets_by_order)
