"""Consequence scores, ranks from A (worst) to C, and the three-by-three risk matrix."""

from hozen.risk.consequence import CONSEQUENCE_LIMITS, consequence_scores
from hozen.risk.matrix import matrix_counts, matrix_position, risk_level
from hozen.risk.ranks import Limits, worst_rank

__all__ = [
    "CONSEQUENCE_LIMITS",
    "Limits",
    "consequence_scores",
    "matrix_counts",
    "matrix_position",
    "risk_level",
    "worst_rank",
]
