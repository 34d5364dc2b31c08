"""Okada's process by two routes that use none of his solutions, for a first failure rate of 1."""

import math

import numpy as np
from scipy.linalg import expm

from hozen.life.models import Floats

SHOWN_REPAIRS = 3


def solved(success: float, step: float, t: float) -> dict[str, float]:
    """From the state equations (his equations 6), by the matrix exponential."""
    # Later states are reached with a probability below 1e-14.
    n = np.arange(SHOWN_REPAIRS + math.ceil(math.log(1e-14) / math.log(success)))
    rates = 1 + n * step
    generator = np.diag(-rates) + np.diag(success * rates[:-1], -1)
    working = expm(generator * t)[:, 0]
    # Integrating the equations from 0 gives the mean time spent in each state.
    start = (n == 0).astype(float)
    dwell = np.linalg.solve(generator, working - start)
    abandoned = (1 - success) * rates * dwell
    values = {
        **_states(working, abandoned),
        "availability": working.sum(),
        "system_rate": (1 - success) * rates @ working / working.sum(),
        "repairs": success * rates @ dwell,
        "mean_life": np.linalg.solve(generator, -start).sum(),
    }
    # The last digits depend on how the linear algebra is threaded.
    return {name: float(f"{value:.11g}") for name, value in values.items()}


def simulated(
    success: float, step: float, t: float, trials: int, seed: int
) -> dict[str, tuple[float, float]]:
    """Means and their standard errors over systems followed failure by failure."""
    random = np.random.default_rng(seed)
    life, repairs = np.zeros(trials), np.zeros(trials, int)
    alive, n = np.arange(trials), 0
    while alive.size:
        life[alive] += random.exponential(1 / (1 + n * step), alive.size)
        alive = alive[random.random(alive.size) < success]
        repairs[alive] += life[alive] <= t
        n += 1
    works, after = life > t, repairs == np.arange(SHOWN_REPAIRS)[:, None]
    samples = {
        **_states(after & works, after & ~works),
        "availability": works,
        "system_rate": (1 - success) * (1 + repairs[works] * step),
        "repairs": repairs,
        "mean_life": life,
    }
    return {
        name: (sample.mean(), sample.std() / math.sqrt(sample.size))
        if sample.size
        else (math.nan, math.nan)
        for name, sample in samples.items()
    }


def _states(working: Floats, abandoned: Floats) -> dict[str, Floats]:
    shown = range(SHOWN_REPAIRS)
    return {f"working_{n}": working[n] for n in shown} | {
        f"abandoned_{n + 1}": abandoned[n] for n in shown
    }
