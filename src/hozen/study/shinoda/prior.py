"""From the records to the mean of the prior: shares failed by age, and a curve through them."""

import math
from functools import partial

import numpy as np
import pandas as pd
from pydantic import PositiveInt

from hozen.bayes import after_first_renewal, failures_by_age, least_squares_gompertz
from hozen.errors import InputError
from hozen.exhibits.comparison import Comparison
from hozen.exhibits.figure import BLUE, GREY, INK, VERMILION, Canvas, Chart
from hozen.exhibits.section import Result, Section
from hozen.exhibits.table import Column, Table
from hozen.exhibits.words import Words
from hozen.life import Gompertz
from hozen.records.settings import Settings, StrictModel
from hozen.records.transcribed import Data, one_of, optional, positive, printed
from hozen.study.shinoda.recipe import FITS, GROUPS, printed_fit
from hozen.study.shinoda.valves import RECORDS, YEARS, histories


class LastAges(StrictModel):
    manual_valves: PositiveInt
    safety_valves: PositiveInt
    all_components: PositiveInt


section = Section(labels=["shinoda/terms"])
LAST_AGES = Settings("shinoda_fit", LastAges)
COUNTS = Data(
    "shinoda/age_counts.csv",
    {"group": one_of(*GROUPS), "age": int, "units": positive, "failures": int},
    key=["group", "age"],
)
SHARES = Data(
    "shinoda/printed/age_shares.csv",
    {
        "group": one_of(*GROUPS),
        "age": int,
        "units": optional(printed),
        "failures": optional(printed),
        "share": printed,
    },
    key=["group", "age"],
)


def quote_records(records: pd.DataFrame, words: Words) -> dict[str, str]:
    failures = (records[list(map(str, YEARS))] == 1).to_numpy().sum()
    return {"valves": str(len(records)), "failures": str(failures)}


RECORDS_VIEW = Table(
    [Column("tag"), *(Column(str(y), "d", heading=str(y), align="center") for y in YEARS)],
    quotes=quote_records,
)


@section.exhibit("shinoda-table-3-3", "restated", RECORDS_VIEW, records=RECORDS)
def valve_records(records: pd.DataFrame) -> pd.DataFrame:
    """The yearly results of the safety valves; an empty cell is a year without inspection."""
    return records.assign(**{str(year): pd.to_numeric(records[str(year)]) for year in YEARS})


@section.result("shinoda-age-counts", records=RECORDS, counts=COUNTS)
def age_counts(records: pd.DataFrame, counts: pd.DataFrame) -> pd.DataFrame:
    """Units and failures by age: counted for the safety valves, as printed for the others."""
    if (wrong := ~counts["failures"].between(0, counts["units"])).any():
        raise COUNTS.error(wrong.idxmax(), "failures must lie between 0 and units.")
    # A valve that was there before the records begin has no known age until it is replaced.
    table = failures_by_age(
        history if history.installed >= YEARS[0] else after_first_renewal(history)
        for history in histories(records).values()
    )
    counted = pd.DataFrame({"group": "safety_valves", **vars(table), "counts_basis": "computed"})
    return pd.concat([counted, counts.assign(counts_basis="restated")]).astype({"units": int})


def age_shares(group: str, counts: pd.DataFrame, shares: pd.DataFrame) -> pd.DataFrame:
    """The share of units found failed at each age, beside the printed share."""
    ours = counts[counts["group"] == group].sort_values("age")
    theirs = shares[["group", "age", "share"]].rename(columns={"share": "share_printed"})
    table = ours.assign(share=ours["failures"] / ours["units"]).merge(theirs, how="left")
    return table.astype({"share_printed": float})


def check_shares(group: str, shares: pd.DataFrame, ours: pd.DataFrame) -> list[Comparison]:
    by_age = ours.set_index("age")
    return [
        Comparison(f"age {row['age']} {item}", row[item], float(by_age[item].get(row["age"], 0)))
        for row in shares[shares["group"] == group].to_dict("records")
        for item in ("units", "failures", "share")
        if row[item]
    ]


def fitted_curve(
    group: str, table: pd.DataFrame, fits: pd.DataFrame, last_ages: LastAges
) -> pd.DataFrame:
    """The shares by age, and a·exp(bt) by least squares over the ages marked `fitted`."""
    fitted = table["age"] <= getattr(last_ages, group)
    a, b = printed_fit(fits, group)
    return table[["age", "units", "share"]].assign(
        fitted=fitted,
        **_fit(table[fitted]),
        **{f"{name}_all_ages": value for name, value in _fit(table).items()},
        a_printed=float(a),
        b_printed=float(b),
    )


def _fit(table: pd.DataFrame) -> dict[str, float]:
    try:
        curve = least_squares_gompertz(table["age"], table["share"])
    except InputError:
        # That no growing curve fits is a finding, which the figure and the text report.
        return {"a": math.nan, "b": math.nan}
    return {"a": float(curve.a), "b": float(curve.b)}


def check_fit(group: str, fits: pd.DataFrame, ours: pd.DataFrame) -> list[Comparison]:
    return [
        Comparison(name, text, "no fit" if math.isnan(value := ours[name].iloc[0]) else value)
        for name, text in zip("ab", printed_fit(fits, group), strict=True)
    ]


def draw_fit(points: pd.DataFrame, canvas: Canvas) -> None:
    words, axes, fit = canvas.words, canvas.figure.subplots(), points.iloc[0]
    for used, part in points.groupby("fitted", sort=False):
        label, face = (words("point_fitted"), INK) if used else (words("point_left_out"), "white")
        axes.plot(part["age"], part["share"], "o", color=INK, mfc=face, label=label, clip_on=False)
    last = points.loc[points["fitted"], "age"].max()
    curves = [("ours", "", last, BLUE, "-"), ("printed", "_printed", last, GREY, "--")]
    if not points["fitted"].all():
        curves.append(("all_ages", "_all_ages", points["age"].max(), VERMILION, ":"))
    for key, suffix, end, colour, style in curves:
        a, b, age = fit[f"a{suffix}"], fit[f"b{suffix}"], np.linspace(0, end, 61)
        if not math.isnan(a):
            label = f"{words(key)}\n{a:.3g} exp({b:.3g} t)"
            axes.plot(age, Gompertz(a, b).hazard(age), style, color=colour, label=label)
    axes.set(xlabel=words("age_axis"), ylabel=words("share"), ylim=(0, 1))
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))


def quote_fit(points: pd.DataFrame, words: Words) -> dict[str, str]:
    def pair(suffix: str, spec: str) -> str:
        a, b = points[f"a{suffix}"].iloc[0], points[f"b{suffix}"].iloc[0]
        return (
            words("no_growth") if math.isnan(a) else words("pair", a=f"{a:{spec}}", b=f"{b:{spec}}")
        )

    return {
        "ours": pair("", "#.3g"),
        "all_ages": pair("_all_ages", "#.3g"),
        "printed": pair("_printed", "g"),
        "last_age": str(points.loc[points["fitted"], "age"].max()),
    }


SHARES_VIEW = Table(
    [
        Column("age", "d"),
        Column("units", "d"),
        Column("failures", "d"),
        Column("share", ".3f"),
        Column("share_printed", ".3f", label="printed"),
    ]
)
FIT_VIEW = Chart(draw_fit, (5.6, 2.2), quote_fit)

for number, group in enumerate(GROUPS):
    table, figure = f"shinoda-table-3-{4 + number}", f"shinoda-fig-3-{2 + number}"
    section.exhibit(
        table, "computed", SHARES_VIEW, counts=Result("shinoda-age-counts"), shares=SHARES
    )(partial(age_shares, group))
    section.check(table, shares=SHARES, ours=Result(table))(partial(check_shares, group))
    section.exhibit(
        figure, "computed", FIT_VIEW, table=Result(table), fits=FITS, last_ages=LAST_AGES
    )(partial(fitted_curve, group))
    section.check(figure, fits=FITS, ours=Result(figure))(partial(check_fit, group))
