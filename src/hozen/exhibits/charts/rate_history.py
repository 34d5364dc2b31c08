"""One component's estimated failure rate, year by year."""

import pandas as pd

from hozen.exhibits.figure import BLUE, GREY, VERMILION, Canvas

# Sections that draw a rate history list this file among their labels.
LABELS = "rate_history"


def draw_rate_history(years: pd.DataFrame, canvas: Canvas) -> None:
    """Draw `rate` against `year`.

    Optional columns: `rate_prior`, the rate without any updating; `rate_lower` and `rate_upper`,
    a 90% credible interval; `failed`, true in the years in which a failure was found.
    """
    words, axes = canvas.words, canvas.figure.subplots()
    year = years["year"]
    axes.plot(year, years["rate"], "o-", color=BLUE, label=words("history_updated"), zorder=3)
    if "rate_prior" in years:
        axes.plot(year, years["rate_prior"], "--", color=GREY, label=words("history_prior"))
    if "rate_lower" in years:
        band = years["rate_lower"], years["rate_upper"]
        axes.fill_between(year, *band, color=BLUE, alpha=0.15, lw=0, label=words("history_band"))
    if "failed" in years and years["failed"].any():
        found = years[years["failed"]]
        label = words("history_failed")
        axes.plot(found["year"], found["rate"], "X", color=VERMILION, ms=9, label=label, zorder=4)
    axes.set(xlabel=words("year"), ylabel=words("rate_axis"), ylim=(0, None))
    axes.locator_params(axis="x", integer=True, nbins=12)
    axes.grid(axis="y")
    canvas.figure.legend(loc="outside upper center", ncols=2)
