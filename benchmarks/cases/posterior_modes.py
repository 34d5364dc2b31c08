"""The posterior modes of Kiritani's second simulation, beside scipy on one history at a time."""

import math
from collections.abc import Iterator

import numpy as np
from harness import Row, timed
from scipy.optimize import minimize

from hozen.life import Weibull
from hozen.simulation import InspectionCase
from hozen.simulation.histories import Histories
from hozen.simulation.modes import posterior_modes

SPREAD, TRIALS = 0.1, 100
OFFSETS = 1 + np.linspace(-0.1, 0.1, 11)
# The thesis's first example at both extreme intervals, and its last.
CASES = {
    "2 and 4, quarterly": InspectionCase(2, 4, 0.25, 25),
    "2 and 4, yearly": InspectionCase(2, 4, 1, 25),
    "4.6 and 6, half-yearly": InspectionCase(4.6, 6, 0.5, 25),
}


def scipy_mode(histories: Histories, row: int, prior: np.ndarray) -> np.ndarray:
    """scipy gets the same counts by age, and its default method for a bounded search."""
    passed = np.flatnonzero(histories.failures[row])
    counts, lower = histories.failures[row, passed], passed * histories.interval
    upper, age = lower + histories.interval, histories.passed[row] * histories.interval

    def cost(parameters: np.ndarray) -> float:
        shape, scale = parameters
        before, after = (lower / scale) ** shape, (upper / scale) ** shape
        failing = counts @ (before - np.log(-np.expm1(before - after)))
        return (
            failing + (age / scale) ** shape + math.dist(parameters / prior, (1, 1)) ** 2 * weight
        )

    weight = 1 / (2 * SPREAD**2)
    bounds = [(mean / 2, mean * 2) for mean in prior]
    return minimize(cost, prior, bounds=bounds, options={"ftol": 1e-12}).x


def scipy_modes(histories: Histories, priors: np.ndarray) -> np.ndarray:
    """Each history with one of the priors: a sample, because all pairs would take minutes."""
    return np.array([scipy_mode(histories, row, priors[row]) for row in range(TRIALS)])


def compare() -> Iterator[Row]:
    for name, case in CASES.items():
        histories = case.draw(case.stream(1), TRIALS)
        priors = np.array([(case.shape * a, case.scale * b) for a in OFFSETS for b in OFFSETS])
        modes, ours = timed(posterior_modes, histories, Weibull(*priors.T), SPREAD)
        expected, theirs = timed(scipy_modes, histories, priors)
        sampled = np.column_stack([np.diagonal(modes.shape), np.diagonal(modes.scale)])
        np.testing.assert_allclose(sampled, expected, rtol=0, atol=1e-4)
        yield Row(
            f"one posterior mode, true values {name}",
            ours / np.size(modes.shape),
            "scipy.optimize.minimize",
            theirs / TRIALS,
            faster=1000,
        )
