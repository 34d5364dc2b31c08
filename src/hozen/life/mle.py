"""Weibull maximum likelihood for exact, censored and late-entering lives."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from statistics import NormalDist
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hozen.errors import InputError
from hozen.life.data import LifeData
from hozen.life.existence import NoEstimateError, require_maximum, require_shape
from hozen.life.likelihood import LARGEST_EXPONENT, Likelihood
from hozen.life.models import Floats, Weibull
from hozen.life.search import best_slice

Method = Literal["wald", "likelihood"]


@dataclass(frozen=True, eq=False)
class WeibullFit:
    """A converged fit. `log_covariance` is that of (ln shape, ln scale), by observed information.

    Bounds are two-sided, as (lower, upper). "wald" bounds are normal on the logarithm (of the
    cumulative hazard, for a probability). "likelihood" bounds invert the likelihood-ratio test;
    they hold better with few failures, and are 0 or infinite where the data set no limit.
    """

    shape: float
    scale: float
    loglik: float
    log_covariance: Floats
    shape_is_fixed: bool
    data: LifeData = field(repr=False)

    @property
    def model(self) -> Weibull:
        return Weibull(self.shape, self.scale)

    @property
    def shape_se(self) -> float:
        """The standard error of the shape, which is 0 for an assumed one."""
        return self.shape * math.sqrt(self.log_covariance[0, 0])

    @property
    def scale_se(self) -> float:
        return self.scale * math.sqrt(self.log_covariance[1, 1])


def fit_weibull(data: LifeData, shape: float | None = None) -> WeibullFit:
    """Fit the scale, and the shape unless one is assumed.

    Raises `NoEstimateError` if the likelihood has no finite maximum, or none was reached.
    """
    require_shape(shape)
    require_maximum(data, shape_is_free=shape is None)
    likelihood = Likelihood(data)
    best = best_slice(likelihood) if shape is None else likelihood.at(shape)
    level, k = best.best_level(), float(best.shape)
    log_scale = math.log(likelihood.reference) - level / k
    if not abs(log_scale) < LARGEST_EXPONENT:
        raise NoEstimateError(
            f"At a shape of {k:.3g}, the scale is beyond the range of numbers.", shape is None
        )
    _, level_level, level_shape, shape_shape = best.curvature(level)
    drift = level_shape / level_level
    information = level_shape * drift - shape_shape
    if not (level_level < 0 and (shape is not None or information > 0)):
        raise NoEstimateError("The likelihood is flat at its top: no one fit is best.", True)
    # ln scale moves with ln shape by `lean` along the ridge, and varies alone across it.
    shape_variance = 1 / (information * k * k) if shape is None else 0.0
    lean = level / k + drift
    scale_variance = lean * lean * shape_variance - 1 / (level_level * k * k)
    covariance = [[shape_variance, lean * shape_variance], [lean * shape_variance, scale_variance]]
    return WeibullFit(
        k, math.exp(log_scale), best.loglik(level), np.array(covariance), shape is not None, data
    )
