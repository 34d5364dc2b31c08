"""Fit without the last years, and score each method's forecast of them."""

from collections.abc import Callable, Iterator
from dataclasses import asdict, replace

import numpy as np
import pandas as pd

from hozen.forecast.choice import choose_model, score_later
from hozen.forecast.fleet import Fleet, Indices, Spans
from hozen.forecast.outlook import Lives
from hozen.forecast.pooled import PooledLife
from hozen.forecast.recipes import RecipeFit
from hozen.forecast.regression import fit_regression
from hozen.forecast.scoring import score_spans, top_tenth
from hozen.forecast.timeline import ENOUGH_FAILURES
from hozen.life import Weibull
from hozen.plant.model.fits import TypeFit, fit_types
from hozen.plant.model.history import timeline_of, years_held_back
from hozen.plant.model.inventory import Inventory, take_inventory
from hozen.records.plant.model import Plant

COLUMNS = ["method", "item", "years", "observed", "expected", "log_score", "rate", "model"]
SUMMARY = [
    *("method", "model", "expected", "observed", "log_score", "gain", "gain_error"),
    *("top_tenth", "items"),
]
# The methods that were not asked for are slow, and are compared only up to so many items.
MOST_TO_COMPARE = 1000
Forecast = tuple[Indices, Callable[[Indices], Lives]]


def held_out_scores(plant: Plant, model: str | None = None) -> pd.DataFrame:
    """A row for each method and each held-back span; none if there is nothing to test.

    A forecast knows the age at which a span begins, but nothing else that happened after the cut.
    `model` saves choosing the default method's model again: that was done before the same cut.
    """
    # On a counter every component has its own present.
    present = plant.components["end"] if plant.clock.is_counter else plant.as_of
    held = years_held_back(plant) * plant.clock.per_year
    cuts = pd.Series(present - held, plant.components.index)
    past = take_inventory(until(plant, cuts))
    inventory = take_inventory(plant)
    later, logged = _later_spans(inventory, cuts)
    if not past.fleet.spans.failures or not len(later):
        return pd.DataFrame(columns=COLUMNS)

    parts, asked = [], plant.settings.assessment.method
    methods: list[str] = [asked, "pooled", "kiritani"]
    if asked == "auto":
        together = past.fleet.spans.failures >= ENOUGH_FAILURES
        parts = [_chosen_scores(inventory, model)] if together else []
        methods = methods[1:] if not together or past.fleet.size <= MOST_TO_COMPARE else []
    for method, forecasts in _forecasts(past, methods, years_held_back(plant)):
        for items, lives_of in forecasts:
            fleet = Fleet(past.fleet.size, later, past.fleet.members).select(items)
            for batch in fleet.batches():
                spans = fleet.select(batch).spans
                rows = later.rows_of(items[batch])
                scores = score_spans(spans, logged[rows], lives_of(batch))
                parts.append(
                    pd.DataFrame(asdict(scores)).assign(
                        method=method,
                        model="",
                        item=later.item[rows],
                        years=spans.end - spans.start,
                        observed=spans.failed.astype(int),
                    )
                )
    return pd.concat(parts, ignore_index=True)[COLUMNS]


def _chosen_scores(inventory: Inventory, model: str | None) -> pd.DataFrame:
    timeline, cut = timeline_of(inventory), -years_held_back(inventory.plant)
    past, later = timeline.until(cut), timeline.stretches.between(cut, np.inf)
    model = model or choose_model(past).model
    return pd.DataFrame(asdict(score_later(fit_regression(past, model), later))).assign(
        method="auto",
        model=model,
        item=inventory.item_of[later.unit],
        years=later.end - later.start,
        observed=later.failed.astype(int),
    )


def judge(scores: pd.DataFrame) -> pd.DataFrame:
    """Each method's totals, and its gain in log score over a constant rate.

    `top_tenth` is the share of the later failures in the tenth of the items that it put first.
    """
    totals = dict.fromkeys(["expected", "observed", "log_score"], "sum")
    by_item = scores.groupby(["method", "item"]).agg(totals | {"rate": "first"})
    rows = []
    for method, model in scores.groupby("method", sort=False)["model"].first().items():
        own = by_item.loc[[str(method)]].droplevel("method")
        gains = (own["log_score"] - by_item["log_score"]["constant"]).dropna()
        compared = method != "constant"
        rows.append(
            {
                "method": method,
                "model": model,
                **{name: own[name].sum() for name in totals},
                "gain": gains.sum() if compared else np.nan,
                "gain_error": gains.std() * np.sqrt(len(gains)) if compared else np.nan,
                "top_tenth": top_tenth(own["rate"].to_numpy(), own["observed"].to_numpy()),
                "items": len(gains),
            }
        )
    return pd.DataFrame(rows, columns=SUMMARY)


def until(plant: Plant, cuts: pd.Series) -> Plant:
    """The plant as it was known when each component reached its cut."""
    components, events = plant.components, plant.events
    end = np.minimum(components["end"], cuts).clip(lower=components["watched_from"])
    kept = events[events["time"] <= cuts.to_numpy()[events["component"]]]
    last = kept.groupby("component")["time"].max().reindex(components.index)
    still_watched = components["logged"] & (end > last.fillna(components["watched_from"]))
    closing = pd.DataFrame(
        {"component": components.index, "time": end, "kind": "passed", "renews": False}
    ).assign(defect=False, under_way=False, row=0)
    events = pd.concat([kept, closing[still_watched]])
    return replace(
        plant,
        components=components.assign(end=end),
        events=events.sort_values(["component", "time"], ignore_index=True),
    )


def _later_spans(inventory: Inventory, cuts: pd.Series) -> tuple[Spans, np.ndarray]:
    """The spans that end after the cut, and which of them were under constant watch."""
    plant, owner = inventory.plant, inventory.times["component"].to_numpy()
    beyond = (inventory.times["time"].to_numpy() - cuts.to_numpy()[owner]) / plant.clock.per_year
    spans, logged = inventory.fleet.spans, plant.components["logged"].to_numpy()[owner]
    # A log's part before the cut has gone into the fit. An inspection's span cannot be split.
    start = np.where(logged, np.maximum(spans.start, spans.end - beyond), spans.start)
    return replace(spans, start=start)[beyond > 0], logged[beyond > 0]


def _forecasts(
    past: Inventory, methods: list[str], held: float
) -> Iterator[tuple[str, list[Forecast]]]:
    for method in dict.fromkeys(methods):
        fits = fit_types(past, method)
        if any(isinstance(fit.life, RecipeFit) for fit in fits) or method == "pooled":
            yield (
                method,
                [
                    (
                        fit.items,
                        _constant_rate(past.fleet, fit.items)
                        if _too_new(fit, held)
                        else fit.life.lives,
                    )
                    for fit in fits
                    if isinstance(fit.life, PooledLife | RecipeFit)
                ],
            )
    yield "constant", [(items, _constant_rate(past.fleet, items)) for _, items in past.types()]


def _too_new(fit: TypeFit, held: float) -> bool:
    """Nothing but a guess at its shape would carry such a type through the years held back."""
    spans = fit.fleet.spans
    oldest = float(spans.end.max(initial=0))
    return fit.evidence == "borrowed" and not spans.failures and oldest < held


def _constant_rate(fleet: Fleet, items: Indices) -> Callable[[Indices], Lives]:
    """A type's failures over its years at work, with half a failure added to avoid zero."""
    own = fleet.select(items).spans
    spans = own if own.exposure else fleet.spans
    lives = Lives(Weibull(np.ones(1), spans.exposure / (spans.failures + 0.5)), np.ones(1))
    return lambda _: lives
