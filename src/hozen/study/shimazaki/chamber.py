"""The space chamber: the effectiveness of its maintenance, and the level that pays."""

import numpy as np
import pandas as pd

from hozen.exhibits.charts.diagram import draw_diagram
from hozen.exhibits.comparison import Comparison
from hozen.exhibits.figure import BLUE, GREY, INK, PALE, Canvas, Chart
from hozen.exhibits.section import Result, Section
from hozen.exhibits.table import Column, Table
from hozen.exhibits.words import Words
from hozen.maintenance import effectiveness, maintenance_level
from hozen.records.transcribed import Data, positive, printed
from hozen.study.shimazaki.inputs import CONFIDENCE, PRINTED_IN_TEXT, printed_in_text

section = Section()

KEY = ["subsystem"]
COUNTS = Data(
    "shimazaki/test_counts.csv", {"subsystem": str, "faulty_tests": int, "tests": int}, KEY
)
PRINTED = Data("shimazaki/printed/effectiveness.csv", {"subsystem": str, "percent": printed}, KEY)
COSTS = Data(
    "shimazaki/synthetic_costs.csv",
    {"subsystem": str, "cost_ratio": positive, "unmaintained": positive},
    KEY,
)
WIDTH, HEIGHT = 4.8, 2.5


@section.exhibit("shimazaki-fig-3", "redrawn", Chart(draw_diagram, (WIDTH, HEIGHT)), counts=COUNTS)
def subsystem_diagram(counts: pd.DataFrame) -> pd.DataFrame:
    """The chamber and the subsystems that Table 1 lists, on both sides of a trunk."""
    centre, top, box, branch = WIDTH / 2, HEIGHT - 0.4, 1.9, 0.25
    pitch = (top - 0.1) / ((len(counts) + 1) // 2)
    elements = [("accent", "chamber", centre, top + 0.17, 2.6, 0.34)]
    y = top
    for index, subsystem in enumerate(counts["subsystem"]):
        side, y = (-1, 1)[index % 2], top - pitch * (index // 2 + 0.7)
        elements += [
            ("line", "", centre, y, side * branch, 0),
            ("box", subsystem, centre + side * (branch + box / 2), y, box, 0.72 * pitch),
        ]
    elements.append(("line", "", centre, top, 0, y - top))
    return pd.DataFrame(elements, columns=["shape", "label", "x", "y", "dx", "dy"]).round(3)


def quote_effectiveness(frame: pd.DataFrame, words: Words) -> dict[str, str]:
    worst = frame.loc[frame["percent"].idxmin()]
    best = frame.sort_values(["percent", "tests"]).iloc[-1]
    others = frame.drop(worst.name)
    return {
        "subsystems": f"{len(frame)}",
        "agreeing": f"{((frame['percent'] - frame['percent_printed']).abs() <= 0.5).sum()}",
        "worst": words(worst["subsystem"]).lower(),
        "worst_percent": f"{worst['percent']:.0f}%",
        "worst_tests": f"{worst['tests']}",
        "worst_lower": f"{worst['lower']:.0f}%",
        "worst_upper": f"{worst['upper']:.0f}%",
        "best_percent": f"{best['percent']:.0f}%",
        "best_tests": f"{best['tests']}",
        "best_lower": f"{best['lower']:.1f}%",
        "others": f"{len(others)}",
        "overlapping": f"{(others['upper'] >= best['lower']).sum()}",
    }


EFFECTIVENESS = Table(
    [
        Column("number", "d"),
        Column("subsystem", translate=True),
        Column("faulty_tests", "d"),
        Column("tests", "d"),
        Column("percent", ".1f", label="ours"),
        Column("percent_printed", ".0f", label="printed"),
        Column("lower", ".1f"),
        Column("upper", ".1f"),
    ],
    quotes=quote_effectiveness,
)


@section.exhibit("shimazaki-table-1", "computed", EFFECTIVENESS, counts=COUNTS, paper=PRINTED)
def chamber_effectiveness(counts: pd.DataFrame, paper: pd.DataFrame) -> pd.DataFrame:
    """The share of tests without a fault (equation 1), with its exact 95% interval."""
    possible = counts["faulty_tests"].between(0, counts["tests"]) & (counts["tests"] > 0)
    if not possible.all():
        raise COUNTS.error(
            possible.idxmin(), "faulty_tests must be from 0 to tests, which is above 0."
        )
    share = effectiveness(counts["faulty_tests"], counts["tests"], CONFIDENCE)
    return counts.assign(
        number=range(1, len(counts) + 1),
        percent=100 * share.value,
        percent_printed=counts["subsystem"]
        .map(paper.set_index("subsystem")["percent"])
        .astype(float),
        lower=100 * share.lower,
        upper=100 * share.upper,
    )


@section.check("shimazaki-table-1", paper=PRINTED, ours=Result("shimazaki-table-1"))
def check_effectiveness(paper: pd.DataFrame, ours: pd.DataFrame) -> list[Comparison]:
    percents = ours.set_index("subsystem")["percent"]
    return [
        Comparison(f"{name.replace('_', ' ')} effectiveness", percent, percents.get(name))
        for name, percent in zip(paper["subsystem"], paper["percent"], strict=True)
    ]


def draw_level(frame: pd.DataFrame, canvas: Canvas) -> None:
    axes, words = canvas.figure.subplots(), canvas.words
    is_curve = frame["number"].isna() if "number" in frame else frame["level"].notna()
    curve, points = frame[is_curve], frame[~is_curve]
    axes.fill_between(curve["cost_ratio"], curve["level"], color=PALE, lw=0, zorder=0)
    axes.plot(curve["cost_ratio"], curve["level"], color=BLUE)
    axes.text(0.02, 0.72, words("pays"), transform=axes.transAxes, color=GREY)
    axes.text(0.98, 0.72, words("costs_more"), transform=axes.transAxes, color=GREY, ha="right")
    for point in points.itertuples():
        axes.plot([point.cost_ratio] * 2, [point.lower, point.upper], color=GREY, lw=0.9)
        place, disc = (
            (point.cost_ratio, point.level),
            {"boxstyle": "circle,pad=0.2", "fc": "white", "ec": INK, "lw": 0.7},
        )
        axes.text(*place, f"{point.number:.0f}", ha="center", va="center", size=7, bbox=disc)
    top = max(1.0, points["upper"].max()) if len(points) else 1.0
    axes.set(xscale="log", xlim=(curve["cost_ratio"].min(), curve["cost_ratio"].max()))
    axes.set(
        ylim=(-0.07 if len(points) else 0, 1.04 * top),
        xlabel=words("cost_axis"),
        ylabel=words("level_axis"),
    )
    axes.xaxis.set_major_formatter("{x:g}")
    axes.grid()


@section.exhibit("shimazaki-fig-5", "computed", Chart(draw_level, (5.2, 2.8)))
def level_curve() -> pd.DataFrame:
    """The maintenance level of equation 4, against the cost ratio."""
    ratios = np.logspace(-2, 2, 81)
    return pd.DataFrame({"cost_ratio": ratios, "level": maintenance_level(ratios)})


@section.check("shimazaki-fig-5", text=PRINTED_IN_TEXT)
def check_level(text: pd.DataFrame) -> list[Comparison]:
    paper = printed_in_text(text, "level_at_equal_costs")
    return [Comparison("level at equal costs", paper, float(maintenance_level(1)))]


def quote_verdicts(frame: pd.DataFrame, words: Words) -> dict[str, str]:
    points = frame[frame["number"].notna()]
    undecided = points["break_even"].between(points["lower"], points["upper"])
    return {"subsystems": f"{len(points)}", "undecided": f"{undecided.sum()}"}


@section.exhibit(
    "shimazaki-fig-6",
    "illustrated",
    Chart(draw_level, (5.2, 3.2), quote_verdicts),
    table=Result("shimazaki-table-1"),
    costs=COSTS,
    curve=Result("shimazaki-fig-5"),
)
def subsystem_levels(table: pd.DataFrame, costs: pd.DataFrame, curve: pd.DataFrame) -> pd.DataFrame:
    """The recorded fault rates over synthetic unmaintained ones, at synthetic cost ratios."""
    rows = table.merge(costs, on="subsystem")
    points = rows[["number", "subsystem", "cost_ratio", "unmaintained"]].assign(
        level=(1 - rows["percent"] / 100) / rows["unmaintained"],
        lower=(1 - rows["upper"] / 100) / rows["unmaintained"],
        upper=(1 - rows["lower"] / 100) / rows["unmaintained"],
        break_even=maintenance_level(rows["cost_ratio"]),
        basis="synthetic",
    )
    return pd.concat([points, curve.assign(subsystem="", basis="computed")])
