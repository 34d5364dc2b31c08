"""The posterior mode of many records at once, by Newton's method instead of on a grid.

The search runs over x = ln(parameter / prior mean), which keeps parameters positive and has no
unit. The density stays that of the parameters themselves, so no Jacobian enters.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import Generic

import numpy as np
from numpy.typing import NDArray

from hozen.bayes.history import Group, History
from hozen.bayes.likelihood import Batch, Factors, factors
from hozen.bayes.prior import M, NormalPrior, parameters
from hozen.errors import InputError
from hozen.life.models import Floats

# A parameter that sinks to this share of its prior mean has collapsed to zero.
FLOOR = np.log(1e-6)
DIFFERENCE = 1e-4
TOLERANCE = 1e-6
STARTS = (-3.0, -1.5, -0.5, 0.0, 0.5)
MAX_STEPS = 500
HALVINGS = 30


@dataclass(frozen=True)
class _Surface(Generic[M]):
    """The log-posterior of each record of a batch, at one row of x for each."""

    prior: NormalPrior[M]
    batch: Batch

    def model(self, x: Floats) -> M:
        centre = self.prior.centre
        return self.prior.at({k: mu * np.exp(x[:, i]) for i, (k, mu) in enumerate(centre.items())})

    def __call__(self, x: Floats) -> Floats:
        likelihood = self.batch.log_likelihood(self.model(x[self.batch.owner]))
        return likelihood + self.prior.log_density(self.model(x))

    def select(self, chosen: NDArray[np.bool_]) -> _Surface[M]:
        return replace(self, batch=self.batch.select(chosen))

    def slopes(self, x: Floats, value: Floats) -> tuple[Floats, Floats]:
        """Gradient and Hessian by central differences, so that a model needs no derivatives."""
        count = x.shape[1]
        steps = DIFFERENCE * np.eye(count)
        up, down = (np.stack([self(x + sign * h) for h in steps], axis=1) for sign in (1, -1))
        bend = up + down - 2 * value[:, None]
        hessian = bend[:, :, None] * np.eye(count)
        for i, j in combinations(range(count), 2):
            both = self(x + steps[i] + steps[j]) + self(x - steps[i] - steps[j]) - 2 * value
            hessian[:, i, j] = hessian[:, j, i] = (both - bend[:, i] - bend[:, j]) / 2
        return (up - down) / (2 * DIFFERENCE), hessian / DIFFERENCE**2


def _newton_step(surface: _Surface[M], x: Floats, value: Floats) -> Floats:
    with np.errstate(invalid="ignore"):
        gradient, hessian = map(np.nan_to_num, surface.slopes(x, value))
    free = (x > FLOOR) | (gradient > 0)
    curvature, axes = np.linalg.eigh(hessian * free[:, :, None] * free[:, None, :])
    # Dividing by the size of the curvature climbs even where the surface is not concave.
    along = np.einsum("nij,ni->nj", axes, gradient * free) / np.maximum(np.abs(curvature), 1e-9)
    step = np.einsum("nij,nj->ni", axes, along) * free
    return step / np.maximum(1, np.abs(step).max(axis=1, keepdims=True))


def _line_search(
    surface: _Surface[M], x: Floats, value: Floats, step: Floats
) -> tuple[Floats, Floats]:
    x, value, rows = x.copy(), value.copy(), np.arange(len(x))
    for _ in range(HALVINGS):
        trial = np.maximum(x[rows] + step[rows], FLOOR)
        reached = surface(trial)
        better = reached > value[rows]
        x[rows[better]], value[rows[better]] = trial[better], reached[better]
        step = step / 2
        again = ~better & (np.abs(step[rows]).max(axis=1) > TOLERANCE / 10)
        if not again.any():
            break
        rows, surface = rows[again], surface.select(again)
    return x, value


def _climb(surface: _Surface[M], start: Floats) -> tuple[Floats, Floats]:
    x, value = start.copy(), surface(start)
    moving = np.isfinite(value)
    rows = np.arange(len(x))
    for _ in range(MAX_STEPS):
        if not moving.any():
            return x, value
        rows, surface = rows[moving], surface.select(moving)
        before = x[rows]
        step = _newton_step(surface, before, value[rows])
        x[rows], value[rows] = _line_search(surface, before, value[rows], step)
        moving = np.abs(x[rows] - before).max(axis=1) > TOLERANCE
    raise InputError("The posterior mode was not found. Check that prior and records share a unit.")


def _highest_peak(surface: _Surface[M]) -> Floats:
    shape = (surface.batch.size, len(surface.prior.sd))
    starts = np.array(list(product(STARTS, repeat=shape[1])))
    heights = [surface(np.broadcast_to(start, shape)) for start in starts]
    x, value = _climb(surface, starts[np.argmax(heights, axis=0)])
    # A wide prior can have a second, higher peak where one parameter is zero.
    for edge in FLOOR * np.eye(shape[1]):
        start = np.tile(edge, (shape[0], 1))
        # No likelihood of intervals exceeds one, so a low prior there rules the edge out.
        hopeful = surface.prior.log_density(surface.model(start)) > value
        hopeful |= surface(start) > value
        rows = np.flatnonzero(hopeful)
        other, height = _climb(surface.select(hopeful), start[rows])
        higher = height > value[rows]
        x[rows[higher]], value[rows[higher]] = other[higher], height[higher]
    if not np.isfinite(value).all():
        raise InputError(
            "The records are impossible under the prior. Check that both use the same unit of time."
        )
    return x


def posterior_modes(
    prior: NormalPrior[M], records: Sequence[History | Group], *, conditional: bool = True
) -> M:
    """The joint mode of each record, as one model whose parameters are arrays.

    A parameter whose density is highest at the boundary comes back as exactly zero, or as a
    millionth of its prior mean if the model forbids zero.
    """
    # Yearly tables repeat a few patterns many times: solve each pattern once.
    distinct: dict[Factors, int] = {}
    rows = [distinct.setdefault(factors(r, conditional), len(distinct)) for r in records]
    surface = _Surface(prior, Batch.of(list(distinct)))
    x = _highest_peak(surface)[rows]
    modes = surface.model(x)
    with suppress(InputError):
        modes = surface.model(np.where(x > FLOOR, x, -np.inf))
    return prior.at({name: np.full(len(rows), value) for name, value in parameters(modes).items()})


def posterior_mode(
    prior: NormalPrior[M], record: History | Group, *, conditional: bool = True
) -> M:
    """The joint mode of one record, as a model."""
    modes = parameters(posterior_modes(prior, [record], conditional=conditional))
    return prior.at({name: float(value[0]) for name, value in modes.items()})


def mode_path(prior: NormalPrior[M], record: History | Group, *, conditional: bool = True) -> M:
    """The mode after each of `record.times`, as one model whose parameters are arrays."""
    return posterior_modes(prior, [record.until(t) for t in record.times], conditional=conditional)


def next_year_rate(
    prior: NormalPrior[M], record: History | Group, *, conditional: bool = True
) -> float:
    """The hazard at the posterior mode, one unit of time after the record's end."""
    return float(posterior_mode(prior, record, conditional=conditional).hazard(record.age + 1))
