"""Ranks from C (mildest) to A (worst), for failure rates and consequences alike."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hozen.errors import InputError

RANKS = ("C", "B", "A")


@dataclass(frozen=True)
class Limits:
    """The lowest values that rank B and A. Rank A has no upper limit."""

    b: float
    a: float

    def __post_init__(self) -> None:
        if not 0 < self.b < self.a < math.inf:
            raise InputError(
                f"Rank limits need 0 < limit of B < limit of A, but are {self.b} and {self.a}."
            )

    def rank(self, values: ArrayLike) -> NDArray[np.str_]:
        """The rank of each value. A range includes its lower limit."""
        numbers = np.asarray(values, dtype=float)
        if not (numbers >= 0).all():
            raise InputError("Only values of zero or more have a rank; one is negative or missing.")
        return np.array(RANKS)[np.searchsorted([self.b, self.a], numbers, side="right")]


def severity(ranks: ArrayLike) -> NDArray[np.intp]:
    """0 for C, 1 for B and 2 for A."""
    letters = np.asarray(ranks, dtype=str)
    matches = letters[..., np.newaxis] == np.array(RANKS)
    if (unknown := letters[~matches.any(axis=-1)]).size:
        raise InputError(f'"{unknown[0]}" is not a rank. Use A, B or C.')
    return matches.argmax(axis=-1)


def worst_rank(ranks: ArrayLike) -> NDArray[np.str_]:
    """The worst rank along the last axis, such as a component's over all events."""
    severities = np.atleast_1d(severity(ranks))
    if severities.shape[-1] == 0:
        raise InputError("The worst rank needs at least one event.")
    return np.array(RANKS)[severities.max(axis=-1)]
