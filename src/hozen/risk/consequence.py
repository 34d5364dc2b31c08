"""How much one unwanted event depends on each component (Kiritani 2011, section 5.2)."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hozen.errors import InputError
from hozen.risk.ranks import Limits

CONSEQUENCE_LIMITS = Limits(b=0.33, a=0.66)
SCORE_DECIMALS = 12


def consequence_scores(
    uses: ArrayLike, points: ArrayLike = 1.0, coefficients: ArrayLike = 1.0
) -> NDArray[np.float64]:
    """Each component's score for one event, as a share of the largest.

    `uses[component, task]` is how often the task uses the component (or just whether it does).
    A score is the sum of uses times the tasks' `points`, times the component's coefficient for
    the time its replacement takes. If no task uses anything, every score is zero.
    """
    usage = _amounts("uses", uses)
    if usage.ndim != 2:
        raise InputError("uses needs one row per component and one column per task.")
    components, tasks = usage.shape
    base = usage @ _one_each("points", points, tasks, "task")
    scores = base * _one_each("coefficients", coefficients, components, "component")
    # Rounded, or a score that is exactly on a limit could fall one binary digit short of it.
    return np.asarray(scores / (scores.max(initial=0) or 1), dtype=float).round(SCORE_DECIMALS)


def _amounts(name: str, values: ArrayLike) -> NDArray[np.float64]:
    amounts = np.asarray(values, dtype=float)
    if not (np.isfinite(amounts) & (amounts >= 0)).all():
        raise InputError(f"{name} must be finite and not negative.")
    return amounts


def _one_each(name: str, values: ArrayLike, count: int, per: str) -> NDArray[np.float64]:
    amounts = _amounts(name, values)
    if amounts.shape not in ((), (count,)):
        raise InputError(f"{name} needs one value per {per} ({count}), but has {amounts.size}.")
    return np.broadcast_to(amounts, count)
