"""Appendix A of the thesis: two years of updating on a 5 × 5 table of candidates."""

from functools import partial

import numpy as np
import pandas as pd

from hozen.bayes import History, Outcome, log_likelihood
from hozen.errors import InputError
from hozen.exhibits.comparison import Comparison
from hozen.exhibits.section import Result, Section
from hozen.exhibits.table import Column, Table
from hozen.exhibits.words import Words
from hozen.life import Gompertz
from hozen.records.transcribed import Data, one_of, optional, positive, printed

section = Section(labels=["shinoda/terms"])
# Each table of the thesis shows one stage of one year.
STAGES = {
    "A-3": ("likelihood", 1),
    "A-4": ("product", 1),
    "A-5": ("posterior", 1),
    "A-6": ("likelihood", 2),
    "A-7": ("product", 2),
    "A-8": ("posterior", 2),
}
RESULTS = Data(
    "shinoda/example_results.csv", {"year": int, "result": optional(one_of(*Outcome))}, ["year"]
)
PRIOR = Data(
    "shinoda/example_prior.csv", {"a": positive, "b": positive, "weight": positive}, ["a", "b"]
)
TABLES = Data(
    "shinoda/printed/example_tables.csv",
    {"table": one_of(*STAGES), "a": positive, "b": positive, "value": optional(printed)},
    key=["table", "a", "b"],
)
TEXT = Data(
    "shinoda/printed/example_text.csv",
    {
        "table": one_of(*STAGES),
        "item": one_of("total", "mode a", "mode b", "first candidate in the text"),
        "value": printed,
    },
    key=["table", "item"],
)


def quote_candidates(candidates: pd.DataFrame, words: Words) -> dict[str, str]:
    value = candidates["value"]
    best = candidates.loc[value.idxmax()]
    return {
        "total": f"{value.sum():.5g}",
        "lowest": f"{value.min():.4f}",
        "highest": f"{value.max():.4f}",
        "mode": f"({best['a']:g}, {best['b']:g})",
    }


def candidates_view(spec: str) -> Table:
    """Rows of a by columns of b, as the thesis lays them out."""

    def arrange(candidates: pd.DataFrame) -> pd.DataFrame:
        grid = candidates.pivot(index="a", columns="b", values="value")
        return grid.rename(columns=lambda b: f"b = {b:g}").reset_index()

    def columns(grid: pd.DataFrame) -> list[Column]:
        return [Column(name, ".2f" if name == "a" else spec, heading=name) for name in grid]

    return Table(columns, arrange, quote_candidates)


@section.exhibit(
    "shinoda-table-a-1",
    "restated",
    Table([Column("year", "d"), Column("result", translate=True)]),
    results=RESULTS,
)
def example_results(results: pd.DataFrame) -> pd.DataFrame:
    """The inspections of the worked example."""
    return results


@section.exhibit("shinoda-table-a-2", "restated", candidates_view("g"), prior=PRIOR)
def example_prior(prior: pd.DataFrame) -> pd.DataFrame:
    """The weight of each candidate before any inspection."""
    return prior.rename(columns={"weight": "value"})


def update_stage(table: str, results: pd.DataFrame, prior: pd.DataFrame) -> pd.DataFrame:
    """One stage of one year's update, for every candidate, with the unconditional likelihood."""
    stage, year = STAGES[table]
    inspected = results[results["result"] != ""]
    try:
        history = History(0, inspected["year"], inspected["result"])
    except InputError as error:
        raise InputError(f"data/{RESULTS.path}: {error}") from None
    candidates = Gompertz(prior["a"].to_numpy(), prior["b"].to_numpy())
    before, after = (
        np.exp(log_likelihood(candidates, history.until(t), conditional=False))
        for t in (year - 1, year)
    )
    weight = prior["weight"].to_numpy()
    # The thesis scales each posterior to the prior's total, not to one.
    carried = weight * before * weight.sum() / (weight @ before)
    likelihood = after / before
    product = carried * likelihood
    posterior = product * weight.sum() / product.sum()
    value = {"likelihood": likelihood, "product": product, "posterior": posterior}[stage]
    return prior[["a", "b"]].assign(value=value)


def check_stage(
    table: str, cells: pd.DataFrame, text: pd.DataFrame, ours: pd.DataFrame
) -> list[Comparison]:
    legible = cells[(cells["table"] == table) & (cells["value"] != "")]
    pairs = legible.merge(ours, on=["a", "b"], suffixes=("_printed", ""))
    best = ours.loc[ours["value"].idxmax()]
    in_text = {
        "total": ours["value"].sum(),
        "mode a": best["a"],
        "mode b": best["b"],
        "first candidate in the text": ours["value"].iloc[0],
    }
    return [
        *(
            Comparison(f"a {c.a:g}, b {c.b:g}", c.value_printed, c.value)
            for c in pairs.itertuples()
        ),
        *(
            Comparison(row.item, row.value, float(in_text[row.item]))
            for row in text[text["table"] == table].itertuples()
        ),
    ]


for table, (stage, _) in STAGES.items():
    id = f"shinoda-table-{table.lower()}"
    view = candidates_view(".4f" if stage == "likelihood" else ".3f")
    section.exhibit(id, "computed", view, results=RESULTS, prior=PRIOR)(
        partial(update_stage, table)
    )
    section.check(id, cells=TABLES, text=TEXT, ours=Result(id))(partial(check_stage, table))
