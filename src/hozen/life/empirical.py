"""The share failed by each age as the data alone give it, to set beside a fitted line."""

import numpy as np

from hozen.life.data import LifeData
from hozen.life.models import Floats

MOST_ROUNDS = 3000
# In the cumulative probability: far finer than a plot shows.
TOLERANCE = 1e-7


def turnbull(data: LifeData) -> tuple[Floats, Floats]:
    """Turnbull's estimate at the ages where it is determined, which are the ends of its steps.

    For exact times this is Kaplan and Meier's. With late entry it is conditional on surviving to
    the earliest entry.
    """
    failed, count = data.failed, data.count
    # An exact failure, like an interval, ends at its age; it begins just before.
    starts = np.where(data.lower == data.upper, np.nextafter(data.lower, 0), data.lower)
    ages = _step_ends(starts, np.concatenate([data.upper[failed], data.entry[data.entry > 0]]))
    steps = len(ages)

    def index(times: Floats) -> np.ndarray:
        return np.searchsorted(ages, times, side="right")

    def running(first: np.ndarray, stop: np.ndarray, weights: Floats) -> Floats:
        """At each step, the sum of the weights whose range of steps holds it."""
        changes = np.bincount(first, weights, steps + 1) - np.bincount(stop, weights, steps + 1)
        return np.cumsum(changes)[:steps]

    seen_working = running(index(data.entry), index(starts), count)
    first, stop, count = index(starts[failed]), index(data.upper[failed]), count[failed]
    hazard, fraction = np.full(steps, 1 / (steps + 1)), np.zeros(steps)
    for _ in range(MOST_ROUNDS):
        # Expectation and maximisation on the steps' hazards, in which late entry needs no
        # correction. The floor keeps an emptied risk set from erasing every later step.
        survival = np.cumprod(
            np.concatenate([[1.0], np.maximum(1 - hazard, 1e-3 / (seen_working + 1))])
        )
        weight = count / np.maximum(survival[first] - survival[stop], 1e-300)
        density = running(first, stop, weight)
        failures = density * -np.diff(survival)
        undecided = density * survival[:-1] - running(first, stop, weight * survival[stop])
        at_risk = seen_working + np.maximum(undecided, failures)
        hazard = np.divide(failures, at_risk, out=np.zeros(steps), where=at_risk > 0)
        previous, fraction = fraction, 1 - np.cumprod(1 - hazard)
        if np.abs(fraction - previous).max(initial=0) < TOLERANCE:
            break
    carries_mass = failures > 1e-3
    return ages[carries_mass], fraction[carries_mass]


def _step_ends(starts: Floats, ends: Floats) -> Floats:
    """The ends that directly follow a start: only just before these can the estimate step."""
    ends = np.unique(ends)
    starts_before = np.searchsorted(np.sort(starts), ends)
    return ends[np.diff(starts_before, prepend=0) > 0]
