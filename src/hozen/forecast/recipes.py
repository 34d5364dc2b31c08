"""The recipes of Kiritani (2011) and Shinoda (2009), for any records.

Each makes a prior from a type's records, and then updates it with one component's records.
Those are among the first, so they count twice.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import softmax

from hozen.bayes import (
    Group,
    History,
    NormalPrior,
    failures_by_age,
    least_squares_gompertz,
    log_likelihood,
    posterior_modes,
)
from hozen.bayes.prior import KIRITANI_SPREAD
from hozen.errors import InputError
from hozen.forecast.fleet import Indices
from hozen.forecast.lattice import DEVIATES, LOG_DEVIATE_DENSITY
from hozen.forecast.outlook import Lives, for_rows
from hozen.life import Gompertz, Weibull, rank_regression

# Shinoda's is not printed. This is the value that comes closest to the printed rates.
SHINODA_SPREAD = 1 / 3

Prior = NormalPrior[Any]


def kiritani_prior(histories: Sequence[History]) -> NormalPrior[Weibull] | None:
    """Rank regression, with each failure placed where it was found. None if there is no line."""
    lives = [life for history in histories for life in history.lives()]
    fit = rank_regression([life.time for life in lives], [life.failed for life in lives])
    if not np.isfinite(fit.shape + fit.scale):
        return None
    return NormalPrior.relative(Weibull(float(fit.shape), float(fit.scale)), KIRITANI_SPREAD)


def shinoda_prior(histories: Sequence[History]) -> NormalPrior[Gompertz] | None:
    """a·exp(bt) through the share failed at each age. None if that share does not grow."""
    table = failures_by_age(histories)
    try:
        return NormalPrior.relative(least_squares_gompertz(table.age, table.share), SHINODA_SPREAD)
    except InputError:
        return None


@dataclass(frozen=True)
class RecipeFit:
    """A prior, each item's record, and the posterior modes as a column."""

    prior: Prior
    records: Sequence[History | Group]
    modes: Weibull | Gompertz

    def lives(self, items: Indices) -> Lives:
        """Importance sampling about each mode, as wide as the prior."""
        best = for_rows(self.modes, items)
        values = {
            name: getattr(best, name) + sd * deviate
            for (name, sd), deviate in zip(self.prior.sd.items(), DEVIATES, strict=True)
        }
        possible = np.all([value > 0 for value in values.values()], axis=0)
        draws = self.prior.at({name: np.abs(value) + 1e-12 for name, value in values.items()})
        conditional = _is_conditional(self.prior)
        loglik = [
            log_likelihood(for_rows(draws, row), self.records[item], conditional=conditional)
            for row, item in enumerate(items)
        ]
        log_weights = self.prior.log_density(draws) + loglik - LOG_DEVIATE_DENSITY
        return Lives(draws, softmax(np.where(possible, log_weights, -np.inf), axis=1), best)


def fit_recipe(prior: Prior, records: Sequence[History | Group]) -> RecipeFit:
    modes = posterior_modes(prior, records, conditional=_is_conditional(prior))
    columns = {name: getattr(modes, name)[:, None] for name in prior.sd}
    return RecipeFit(prior, records, prior.at(columns))


def _is_conditional(prior: Prior) -> bool:
    """Shinoda's likelihood counts a unit's whole life again at every inspection."""
    return isinstance(prior.mean, Weibull)
