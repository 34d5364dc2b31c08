"""Rank regression on many small censored samples, with Benard's ranks and y on x."""

from collections.abc import Iterator

import numpy as np
from harness import Row, timed, timed_apart

PEERS = ["surpyval==0.30", "reliability==0.9.0"]
SAMPLES, FAILURES, SUSPENSIONS = 2000, 30, 10


def with_surpyval(times: np.ndarray, failed: np.ndarray) -> np.ndarray:
    from surpyval import Weibull

    censored = (~failed).astype(int)
    fits = (Weibull.fit(row, censored, how="MPP", heuristic="Benard", rr="y") for row in times)
    return np.array([(fit.beta, fit.alpha) for fit in fits])


def with_reliability(times: np.ndarray, failed: np.ndarray) -> np.ndarray:
    # The regression alone: Fit_Weibull_2P would add a Hessian and goodness-of-fit tests.
    from reliability.Utils import least_squares

    fits = (least_squares("Weibull_2P", row[failed], row[~failed], method="RRY") for row in times)
    return np.array([(shape, scale) for scale, shape in fits])


def with_hozen(times: np.ndarray, failed: np.ndarray) -> np.ndarray:
    from hozen.life import rank_regression

    fit = rank_regression(times, failed, positions="median")
    return np.column_stack([fit.shape, fit.scale])


def compare() -> Iterator[Row]:
    times = 4 * np.random.default_rng(1).weibull(2, (SAMPLES, FAILURES + SUSPENSIONS))
    failed = np.arange(FAILURES + SUSPENSIONS) < FAILURES
    answer, ours = timed(with_hozen, times, failed)
    work = f"rank regression, {SAMPLES:,} samples of {FAILURES} failures, {SUSPENSIONS} suspensions"
    for name, peer in (("surpyval", with_surpyval), ("reliability", with_reliability)):
        their_answer, theirs = timed_apart(peer, times, failed, budget=4)
        np.testing.assert_allclose(answer, their_answer, rtol=1e-8, err_msg=name)
        yield Row(work, ours, name, theirs, faster=300)
