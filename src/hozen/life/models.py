"""Lifetime distributions. Parameters and times broadcast against each other."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hozen.errors import InputError

Floats = NDArray[np.float64]


class LifetimeModel(ABC):
    """A distribution of lives from age 0, defined by its hazard."""

    @abstractmethod
    def hazard(self, t: ArrayLike) -> Floats:
        """The failure rate at age `t`."""

    @abstractmethod
    def cumulative_hazard(self, t: ArrayLike) -> Floats:
        """The failure rate integrated from 0 to `t`."""

    @abstractmethod
    def inverse_cumulative_hazard(self, h: ArrayLike) -> Floats:
        """The age at which the cumulative hazard reaches `h`."""

    def survival(self, t: ArrayLike) -> Floats:
        return np.exp(-self.cumulative_hazard(t))

    def cdf(self, t: ArrayLike) -> Floats:
        return -np.expm1(-self.cumulative_hazard(t))

    def density(self, t: ArrayLike) -> Floats:
        survival = self.survival(t)
        return np.where(survival == 0, 0.0, self.hazard(t)) * survival

    def quantile(self, p: ArrayLike) -> Floats:
        """The age by which the share `p` has failed: the B10 life is `quantile(0.1)`."""
        with np.errstate(divide="ignore"):
            return self.inverse_cumulative_hazard(-np.log1p(-np.asarray(p, float)))


@dataclass(frozen=True)
class Weibull(LifetimeModel):
    """Cumulative hazard (t / scale) ** shape."""

    shape: float | Floats
    scale: float | Floats

    def __post_init__(self) -> None:
        if np.less_equal(self.shape, 0).any() or np.less_equal(self.scale, 0).any():
            raise InputError("A Weibull shape and scale must be above zero.")

    def hazard(self, t: ArrayLike) -> Floats:
        with np.errstate(divide="ignore", over="ignore"):
            return self.shape / self.scale * np.divide(t, self.scale) ** (self.shape - 1)

    def cumulative_hazard(self, t: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return np.divide(t, self.scale) ** self.shape

    def inverse_cumulative_hazard(self, h: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return self.scale * np.asarray(h, float) ** (1 / self.shape)


@dataclass(frozen=True)
class Gompertz(LifetimeModel):
    """Hazard a · exp(b t). With b = 0 it is constant; with b < 0 some units never fail."""

    a: float | Floats
    b: float | Floats

    def __post_init__(self) -> None:
        if np.less(self.a, 0).any():
            raise InputError("A Gompertz rate a must not be negative.")

    def hazard(self, t: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return self.a * np.exp(np.multiply(self.b, t))

    def cumulative_hazard(self, t: ArrayLike) -> Floats:
        with np.errstate(invalid="ignore", over="ignore"):
            return self.a * np.where(self.b == 0, t, np.expm1(np.multiply(self.b, t)) / self.b)

    def inverse_cumulative_hazard(self, h: ArrayLike) -> Floats:
        with np.errstate(invalid="ignore", divide="ignore"):
            steady = np.divide(h, self.a)
            # A falling hazard never accumulates more than a / |b|.
            growing = np.log1p(np.maximum(self.b * steady, -1)) / self.b
        return np.where(self.b == 0, steady, growing)[()]
