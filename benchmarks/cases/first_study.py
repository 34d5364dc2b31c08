"""One condition of Kiritani's first simulation, beside the least that any program must do."""

from collections.abc import Iterator

import numpy as np
from harness import Row, timed

from hozen.life import LifeData, fit_ranks
from hozen.simulation import SampleCase, simulate_fits

TRIALS, SEED = 2000, 1


def condition(case: SampleCase) -> float:
    return float(simulate_fits(case, 1.0, trials=TRIALS, seed=SEED).shape.value)


def floor(matrix: np.ndarray) -> np.ndarray:
    """Draw, sort and take logarithms, all in place."""
    np.random.default_rng(SEED).random(out=matrix)
    matrix.sort(axis=-1)
    return np.log(matrix, out=matrix)


def one_at_a_time(case: SampleCase) -> float:
    samples = np.exp(np.concatenate(list(case.log_times(TRIALS, SEED))))
    failed = np.arange(samples.shape[1]) < case.failures
    return np.mean([fit_ranks(LifeData.from_times(times, failed)).shape for times in samples])


def compare() -> Iterator[Row]:
    for failures, suspensions in ((10, 5), (30, 10), (200, 100)):
        case = SampleCase(2.4, failures, suspensions)
        shape, ours = timed(condition, case, repeats=200)
        _, theirs = timed(floor, np.empty((TRIALS, failures + suspensions)), repeats=200)
        np.testing.assert_allclose(shape, one_at_a_time(case), rtol=1e-10)
        work = f"one condition of the first study, {failures} failures, {suspensions} suspensions"
        yield Row(work, ours, "numpy: draw, sort, logarithm", theirs, within=5)
