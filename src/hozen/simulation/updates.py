"""The second study of Kiritani (2011): Bayesian updates from one component's inspections."""

from dataclasses import dataclass

import numpy as np

from hozen.errors import InputError
from hozen.life import Weibull
from hozen.simulation.distance import abs_integral
from hozen.simulation.histories import Histories
from hozen.simulation.modes import posterior_modes
from hozen.simulation.tallies import FitTally, Mean, MeanFit, MeanTally
from hozen.simulation.trials import batches, stream

STUDY = 2


@dataclass(frozen=True)
class InspectionCase:
    """A component with a true `shape` and `scale`, inspected every `interval` for `period`."""

    shape: float
    scale: float
    interval: float
    period: float

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if not 0 < value < np.inf:
                raise InputError(f"{name} must be above zero and finite, but is {value}.")
        if not self.inspections:
            raise InputError(f"A period of {self.period} has no inspection every {self.interval}.")

    @property
    def inspections(self) -> int:
        return int(self.period / self.interval + 1e-9)

    def stream(self, seed: int) -> np.random.Generator:
        return stream(seed, STUDY, self.shape, self.scale, self.interval, self.period)

    def draw(self, random: np.random.Generator, trials: int) -> Histories:
        lives = random.standard_exponential((trials, self.inspections)) ** (1 / self.shape)
        return Histories.from_lives(self.scale * lives, self.interval)


@dataclass(frozen=True)
class UpdateResult:
    """Means over the trials, with one value for each prior.

    `distance` is the abs integral of each trial's own mode, and `closer` the share of trials
    in which that is less than the prior's.
    """

    mode: MeanFit
    distance: Mean
    closer: Mean


def simulate_updates(
    case: InspectionCase, priors: Weibull, *, spread: float, trials: int, seed: int
) -> UpdateResult:
    """Update every prior with the same simulated histories, and summarise the final modes.

    `priors` holds the means of normal priors, whose standard deviations are `spread` times them.
    """
    if not 0 < spread < np.inf:
        raise InputError(f"spread must be above zero and finite, but is {spread}.")
    count = np.broadcast(priors.shape, priors.scale)
    if count.ndim > 1 or not (count.size and np.isfinite(np.add(priors.shape, priors.scale)).all()):
        raise InputError("priors must hold finite numbers, or one-dimensional arrays of them.")
    true, random = Weibull(case.shape, case.scale), case.stream(seed)
    before = abs_integral(priors, true)
    mode, distance, closer = FitTally(), MeanTally(), MeanTally()
    for size in batches(trials, max(count.size, case.inspections)):
        modes = posterior_modes(case.draw(random, size), priors, spread)
        after = abs_integral(modes, true)
        mode.add(modes)
        distance.add(after)
        closer.add((after < before).astype(float))
    return UpdateResult(mode.mean(), distance.mean(), closer.mean())
