"""Find the top of a family's likelihood, or the reason why it has none."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hozen.life.data import LifeData
from hozen.life.existence import shape_runs_away
from hozen.life.fitting.condensing import condensed
from hozen.life.fitting.linear import LinearSurface
from hozen.life.fitting.surface import NO_COVARIATES, GeneralSurface, Surface
from hozen.life.mle import fit_weibull
from hozen.life.models import Family, Floats, LocationScale, Weibull
from hozen.messages import Message
from hozen.numerics.errors import NoEstimateError
from hozen.numerics.newton import climb

# A standard error this many times the size of the point means a plateau, not a top.
FLAT = 300.0
# With more rows, a search first runs on the condensed data.
MANY_ROWS = 2000
ONE_SEARCH = np.zeros(1, np.intp)


class Top(NamedTuple):
    surface: Surface
    point: Floats
    covariance: Floats
    loglik: float


def weibull_top(data: LifeData, family: type[LocationScale], shape: float | None) -> Top:
    """By the Weibull's fast path, in coordinates that put the top at level 0 and slope 1."""
    fit = fit_weibull(data, shape)
    k, fixed = fit.shape, shape is not None
    surface = LinearSurface(data, NO_COVARIATES, family, math.log(fit.scale), 1 / k, fixed)
    (of_shape, both), (_, of_scale) = fit.log_covariance.tolist()
    covariance = np.array([[k * k * of_scale, k * both], [k * both, of_shape]])
    free = 2 - fixed
    return Top(surface, np.arange(float(free)), covariance[:free, :free], fit.loglik)


def linear_top(data: LifeData, x: Floats, family: type[LocationScale], shape: float | None) -> Top:
    # Least squares on one age for each row, as if all had failed, gives the start.
    ages = np.where(data.lower > 0, data.lower, data.upper / 2)
    y = np.log(ages) if family.logarithmic else ages
    share = data.count / data.count.sum()
    centre = float(share @ y)
    residual, effects = y - centre, np.zeros(0)
    if len(x):
        effects = np.linalg.solve((x * share) @ x.T, x @ (share * residual))
        residual = residual - effects @ x
    reach = float(np.abs(residual).max())
    if shape is not None:
        spread = 1 / shape
    elif reach > 1e-13 * abs(centre):
        deviation = reach * math.sqrt(share @ (residual / reach) ** 2)
        spread = max(deviation / family.standard.deviation, reach / 8)
    else:
        spread = 1.0 if family.logarithmic else centre
    z = residual / spread
    failed = float(share @ data.failed)
    if family.standard is Weibull.standard or shape is not None:
        level = float(z.max()) + math.log(share @ np.exp(z - z.max()) / failed)
    else:
        level = min(-math.log(failed), 3.0)
    surface = LinearSurface(data, x, family, centre, spread, shape is not None)
    slope = [1.0] if shape is None else []
    start, fewer_rows = np.array([level, *slope, *(effects / spread)]), None
    if len(y) > MANY_ROWS and not len(x):
        # Any model of the right spread can say which rows are alike, and the Weibull is quickest.
        like = (1 / spread, math.exp(centre)) if family.logarithmic else (centre / spread, centre)
        fewer_rows = condensed(data, Weibull(*like))
    return top_from(surface, start, fewer_rows)


def general_top(data: LifeData, x: Floats, family: type[Family]) -> Top:
    """From the Weibull fit, or the exponential one where the Weibull has no top."""
    if len(x):
        near = _near(lambda shape: linear_top(data, x, Weibull, shape))
    else:
        near = _near(lambda shape: weibull_top(data, Weibull, shape))
    weibull = near.surface.single_model(near.point, np.zeros((len(x), 1)))
    assert isinstance(weibull, Weibull)
    effects = near.surface.effects(near.point)
    # The mean age at failure: there the level and the shape are nearly independent.
    ages = np.where(data.failed, data.upper, 0) / (np.exp(effects @ x) if len(x) else 1)
    unit = float(ages @ data.count) / data.failures
    own = family.coordinates_near(float(weibull.shape), math.log(weibull.scale / unit))
    surface, start = GeneralSurface(data, x, family, unit), np.array([*own, *effects])
    many = len(data.lower) > MANY_ROWS and not len(x)
    return top_from(surface, start, condensed(data, weibull) if many else None)


def _near(search: Callable[[float | None], Top]) -> Top:
    try:
        return search(None)
    except NoEstimateError:
        return search(1.0)


def top_from(surface: Surface, start: Floats, fewer_rows: LifeData | None = None) -> Top:
    """The climb may run on `fewer_rows` that stand for the data. Its last steps never do."""
    rough = surface if fewer_rows is None else surface.on(fewer_rows)
    peak = climb(rough, start[None], longest_step=4.0, tolerance=3e-3, most_steps=200)
    point = peak.points[0]
    # Full Newton steps finish the search. On a plateau or at an edge they do not shrink.
    for _ in range(4):
        (height,), (gradient,), (hessian,) = surface(point[None], ONE_SEARCH)
        if not (math.isfinite(height) and np.isfinite(hessian).all()):
            break
        curvature, axes = np.linalg.eigh(-hessian)
        if not curvature[0] * (FLAT * max(1, np.abs(point).max())) ** 2 > 1:
            break
        covariance = axes / curvature @ axes.T
        step = covariance @ gradient
        point = point + step
        # A step leaves about its square as the error. With many rows, one of 3% of a standard
        # error is as short.
        if np.abs(step).max() < 1e-5 or (fewer_rows is not None and step @ gradient < 1e-3):
            return Top(surface, point, covariance, float(height + step @ gradient / 2))
    if isinstance(surface, LinearSurface) and not surface.slope_is_fixed and point[1] < 1e-2:
        raise shape_runs_away(upward=False)
    raise NoEstimateError(Message("life.no_top"))
