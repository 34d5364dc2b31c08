"""The risk matrix: failure rank against consequence rank."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hozen.risk.ranks import RANKS, severity

LEVELS = ("low", "medium", "high")


def matrix_position(failure_rank: ArrayLike, consequence: ArrayLike) -> NDArray[np.intp]:
    """The cell's number: 1 to 3 for failure rank C with consequence C to A, up to 9 for A, A."""
    return len(RANKS) * severity(failure_rank) + severity(consequence) + 1


def risk_level(failure_rank: ArrayLike, consequence: ArrayLike) -> NDArray[np.str_]:
    """The risk: "medium" on the diagonal from (A, C) to (C, A), "low" below, "high" above."""
    from_diagonal = severity(failure_rank) + severity(consequence) - (len(RANKS) - 1)
    return np.array(LEVELS)[np.sign(from_diagonal) + 1]


def matrix_counts(failure_rank: ArrayLike, consequence: ArrayLike) -> NDArray[np.intp]:
    """Components per cell, laid out as drawn: rows are failure ranks A, B, C; columns C, B, A."""
    cells = np.ravel(matrix_position(failure_rank, consequence)) - 1
    return np.bincount(cells, minlength=len(RANKS) ** 2).reshape(len(RANKS), -1)[::-1]
