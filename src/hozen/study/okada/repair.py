"""Okada's model: its diagrams and curves, what he left to the reader, and checks of both."""

from collections.abc import Iterable
from functools import partial
from itertools import product

import numpy as np
import pandas as pd

from hozen.exhibits.charts.diagram import diagram_data, draw_diagram
from hozen.exhibits.figure import Canvas, Chart
from hozen.exhibits.section import Section
from hozen.exhibits.table import Column, Table
from hozen.exhibits.words import Words
from hozen.life.models import Floats
from hozen.maintenance import ImperfectRepair
from hozen.study.okada.independent import SHOWN_REPAIRS, simulated, solved
from hozen.study.okada.settings import CASES, Cases

section = Section()

SYMBOLS = {"success": "$p$", "step": r"$\alpha/\lambda_0$"}
DASHES = ("-", "--", "-.", ":", (0, (6, 1, 1, 1, 1, 1)), (0, (1, 3)))


@section.exhibit(
    "okada-fig-1",
    "redrawn",
    Chart(draw_diagram, (5.4, 2.1)),
    elements=diagram_data("okada/system.csv"),
)
def system_diagram(elements: pd.DataFrame) -> pd.DataFrame:
    """The equipment and its maintenance as one system."""
    return elements


@section.exhibit(
    "okada-fig-2",
    "redrawn",
    Chart(draw_diagram, (6.3, 1.7)),
    elements=diagram_data("okada/states.csv"),
)
def state_diagram(elements: pd.DataFrame) -> pd.DataFrame:
    """The states of the system, and the rates between them."""
    return elements


def _curves(
    quantity: str, successes: Iterable[float], steps: Iterable[float], horizon: float
) -> pd.DataFrame:
    times = np.linspace(0, horizon, 121)
    frames = []
    for success, step in product(successes, steps):
        system = ImperfectRepair(1, success, step)
        values = system.survival(times) if quantity == "availability" else system.hazard(times)
        frames.append(
            pd.DataFrame({"success": success, "step": step, "time": times, quantity: values})
        )
    return pd.concat(frames)


def draw_curves(quantity: str, varied: str, frame: pd.DataFrame, canvas: Canvas) -> None:
    axes = canvas.figure.subplots()
    for (value, curve), dashes in zip(frame.groupby(varied), DASHES, strict=False):
        label = f"{SYMBOLS[varied]} = {value:g}"
        axes.plot(curve["time"], curve[quantity], linestyle=dashes, label=label)
    axes.set(xlim=(0, frame["time"].max()), ylim=(0, 1.02))
    axes.set(xlabel=canvas.words("time_axis"), ylabel=canvas.words(f"{quantity}_axis"))
    axes.grid()
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), handlelength=3)


def quote_case(frame: pd.DataFrame, words: Words) -> dict[str, str]:
    return {name: f"{frame[name].iloc[0]:g}" for name in SYMBOLS if frame[name].nunique() == 1}


def _chart(quantity: str, varied: str) -> Chart:
    return Chart(partial(draw_curves, quantity, varied), (5.6, 2.7), quote_case)


@section.exhibit("okada-fig-3", "computed", _chart("availability", "success"), cases=CASES)
def availability_by_success(cases: Cases) -> pd.DataFrame:
    """Availability (equation 9) for several chances that a repair succeeds."""
    return _curves("availability", cases.successes, [cases.step], cases.horizon)


@section.exhibit("okada-fig-4", "computed", _chart("availability", "step"), cases=CASES)
def availability_by_step(cases: Cases) -> pd.DataFrame:
    """Availability (equation 9) for several steps of degradation."""
    return _curves("availability", [cases.success], cases.steps, cases.horizon)


@section.exhibit("okada-fig-5", "computed", _chart("system_rate", "step"), cases=CASES)
def system_rate_by_step(cases: Cases) -> pd.DataFrame:
    """The system's failure rate (equation 11) for several steps of degradation."""
    return _curves("system_rate", [cases.success], cases.steps, cases.horizon)


def _by_step(frame: pd.DataFrame) -> pd.DataFrame:
    wide = frame.pivot_table("mean_life", ["success", "lifetime_repairs"], "step")
    return wide.rename(columns="α/λ₀ = {:g}".format).reset_index()


def _life_columns(wide: pd.DataFrame) -> list[Column]:
    lives = [Column(name, ".2f", heading=name) for name in wide.columns[2:]]
    return [Column("success", "g"), Column("lifetime_repairs", ".1f"), *lives]


@section.exhibit("okada-table-mean-life", "computed", Table(_life_columns, _by_step), cases=CASES)
def mean_lives(cases: Cases) -> pd.DataFrame:
    """The mean time to system failure, and the mean number of repairs in that time."""
    return pd.DataFrame(
        {
            "success": p,
            "step": step,
            "lifetime_repairs": p / (1 - p),
            "mean_life": ImperfectRepair(1, p, step).mean_life(),
        }
        for p, step in product(cases.successes, cases.steps)
    )


def quote_checks(frame: pd.DataFrame, words: Words) -> dict[str, str]:
    case, life = frame.iloc[0], frame.set_index("quantity")["formula"]["mean_life"]
    undamaged = ImperfectRepair(1, case["success"], 0).mean_life()
    gap = (frame["formula"] - frame["solved"]).abs().max()
    scores = (frame["simulated"] - frame["formula"]).abs() / frame["simulated_se"]
    return quote_case(frame, words) | {
        "time": f"{case['time']:g}",
        "trials": f"{case['trials']:,}",
        "decimals": f"{int(-np.log10(max(2 * gap, 1e-11)))}",
        "score": f"{scores[frame['simulated_se'] > 0].max():.1f}",
        "life": f"{life:.2f}",
        "undamaged_life": f"{undamaged:.2f}",
        "life_lost": f"{1 - life / undamaged:.0%}",
    }


CHECKS = Table(
    [
        Column("quantity", translate=True),
        Column("formula", ".6f"),
        Column("solved", ".6f"),
        Column("simulated", ".4f", error="simulated_se"),
    ],
    quotes=quote_checks,
)


@section.exhibit("okada-table-checks", "computed", CHECKS, cases=CASES)
def three_routes(cases: Cases) -> pd.DataFrame:
    """Each formula beside a numerical solution of the state equations, and a simulation."""
    p, step, t = cases.success, cases.step, cases.check_time
    system, shown = ImperfectRepair(1, p, step), range(SHOWN_REPAIRS)
    formulas: dict[str, float | Floats] = {
        **{f"working_{n}": system.working(n, t) for n in shown},
        **{f"abandoned_{n + 1}": system.abandoned(n + 1, t) for n in shown},
        "availability": system.survival(t),
        "system_rate": system.hazard(t),
        "repairs": system.expected_repairs(t),
        "mean_life": system.mean_life(),
    }
    solution, runs = solved(p, step, t), simulated(p, step, t, cases.trials, cases.seed)
    frame = pd.DataFrame(
        [(name, float(value), solution[name], *runs[name]) for name, value in formulas.items()],
        columns=["quantity", "formula", "solved", "simulated", "simulated_se"],
    )
    return frame.assign(success=p, step=step, time=t, trials=cases.trials)
