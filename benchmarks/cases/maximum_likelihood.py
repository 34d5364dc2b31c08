"""Right-censored maximum likelihood, from raw arrays to shape, scale and their standard errors."""

from collections.abc import Iterator

import numpy as np
from harness import Row, timed, timed_apart

PEERS = ["surpyval==0.30", "reliability==0.9.0", "lifelines==0.30.3", "scipy==1.17.1"]
SIZES = (100, 10_000, 1_000_000)


def with_surpyval(times: np.ndarray, failed: np.ndarray) -> list[float]:
    from surpyval import Weibull

    fit = Weibull.fit(times, (~failed).astype(int))
    return [fit.beta, fit.alpha, *np.sqrt(np.diag(fit.hess_inv))[::-1]]


def with_reliability(times: np.ndarray, failed: np.ndarray) -> list[float]:
    from reliability.Fitters import Fit_Weibull_2P

    fit = Fit_Weibull_2P(
        times[failed], times[~failed], show_probability_plot=False, print_results=False
    )
    return [fit.beta, fit.alpha, fit.beta_SE, fit.alpha_SE]


def with_lifelines(times: np.ndarray, failed: np.ndarray) -> list[float]:
    from lifelines import WeibullFitter

    # A one-point timeline spares it a band at every observed time.
    fit = WeibullFitter().fit(times, failed, timeline=[1.0])
    return [fit.rho_, fit.lambda_, *np.sqrt(np.diag(fit.variance_matrix_))[::-1]]


def with_scipy(times: np.ndarray, failed: np.ndarray) -> list[float]:
    """scipy gives no standard errors, so it is timed on less work."""
    from scipy.stats import CensoredData, weibull_min

    shape, _, scale = weibull_min.fit(CensoredData.right_censored(times, ~failed), floc=0)
    return [shape, scale]


def with_hozen(times: np.ndarray, failed: np.ndarray) -> list[float]:
    from hozen.life import LifeData, fit_weibull

    fit = fit_weibull(LifeData.from_times(times, failed))
    return [fit.shape, fit.scale, fit.shape_se, fit.scale_se]


def compare() -> Iterator[Row]:
    for n in SIZES:
        random = np.random.default_rng(n)
        lives, ends = 4 * random.weibull(2, n), random.uniform(0, 12, n)
        sample = np.minimum(lives, ends), lives <= ends
        answer, ours = timed(with_hozen, *sample, repeats=200)
        times = {}
        for peer in (with_surpyval, with_reliability, with_lifelines, with_scipy):
            name = peer.__name__.removeprefix("with_")
            theirs, times[name] = timed_apart(peer, *sample)
            np.testing.assert_allclose(answer[: len(theirs)], theirs, rtol=1e-3, err_msg=name)
        fastest = min(times, key=times.__getitem__)
        work = f"censored maximum likelihood, n = {n:,}"
        yield Row(work, ours, f"{fastest}, the fastest of four", times[fastest], faster=10)
