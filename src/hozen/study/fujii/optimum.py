"""What the paper leaves out: the best intervals, and the best plan within a budget."""

from collections import Counter
from collections.abc import Mapping

import numpy as np
import pandas as pd

from hozen.exhibits.figure import GREY, INK, Canvas, Chart
from hozen.exhibits.section import Section
from hozen.exhibits.table import Column, Table
from hozen.exhibits.words import Words
from hozen.faulttree import Plan, Policy
from hozen.study.fujii.selection_charts import POLICIES
from hozen.study.fujii.synthetic import SYSTEM, System, labelled

section = Section(labels=["fujii/terms", "planning"])

BUDGET_STEPS = 4
SHOWN = ("PU-A", "FL")


def _totals(plan: Plan) -> dict[str, float]:
    kinds = Counter(str(policy.kind) for policy in plan.policies.values())
    return {
        **{kind: kinds[kind] for kind in POLICIES},
        "maintenance_cost": plan.maintenance_cost,
        "expected_loss": plan.expected_loss,
        "expected_cost": plan.expected_cost,
        "unreliability": plan.unreliability,
    }


def quote_plans(plans: pd.DataFrame, words: Words) -> Mapping[str, str]:
    by_name = plans.set_index("plan")
    cost, best = by_name["expected_cost"], by_name.loc["best"]
    cheapest = plans[plans["plan"] == "within_budget"].iloc[-1]
    return {
        **{name: f"{cost[name]:,.0f}" for name in ("unmaintained", "replacing", "fixed", "best")},
        "saving": f"{1 - cost['best'] / cost['fixed']:.0%}",
        "best_spending": f"{best['maintenance_cost']:,.0f}",
        "least_spending": f"{cheapest['maintenance_cost']:,.0f}",
        "unmaintained_spending": f"{by_name.loc['unmaintained', 'maintenance_cost']:,.0f}",
        "least_cost": f"{cheapest['expected_cost']:,.0f}",
    }


PLAN_TABLE = Table(
    [
        Column("plan", cell=lambda row, words: words(row["plan"], budget=f"{row['budget']:,.0f}")),
        *(Column(kind, "d", label=f"{kind}_short") for kind in POLICIES),
        Column("maintenance_cost", ",.0f"),
        Column("expected_cost", ",.0f"),
        Column("unreliability", ".3f"),
    ],
    quotes=quote_plans,
)


@section.exhibit("fujii-table-plans", "illustrated", PLAN_TABLE, system=SYSTEM)
def plans(system: System) -> pd.DataFrame:
    """The paper's plans, the best one found, and the best within ever smaller budgets."""
    planner = system.planner()
    named = {
        "unmaintained": planner.run_to_failure(),
        "replacing": planner.choose({tag: [system.replacement] for tag in system.tree.events}),
        "fixed": planner.choose(system.fixed_policies),
        "best": planner.best_plan(),
    }
    budgets = np.linspace(named["best"].maintenance_cost, planner.least_budget, BUDGET_STEPS + 1)
    rows = [{"plan": name, "budget": np.nan, **_totals(plan)} for name, plan in named.items()]
    rows += [
        {"plan": "within_budget", "budget": budget, **_totals(planner.best_plan(budget))}
        for budget in np.ceil(budgets[1:])
    ]
    return labelled(pd.DataFrame(rows))


def draw_intervals(curves: pd.DataFrame, canvas: Canvas) -> None:
    words, components = canvas.words, curves.groupby("tag", sort=False)
    panels = canvas.figure.subplots(1, len(components), squeeze=False)[0]
    for axes, (tag, own) in zip(panels, components, strict=True):
        for policy, curve in own.groupby("policy", sort=False):
            colour, marker = POLICIES[policy]
            look = {"color": colour, "label": words(policy)}
            if curve["interval"].isna().all():
                style = "--" if colour == GREY else ":"
                axes.axhline(curve["expected_cost"].iloc[0], linestyle=style, **look)
            else:
                axes.plot("interval", "expected_cost", marker=marker, ms=3, data=curve, **look)
        best = own.loc[own["expected_cost"].idxmin()]
        axes.plot(best["interval"], best["expected_cost"], "o", color=INK, mfc="none", ms=10)
        axes.set(title=f"{best[f'name_{words.language}']} {tag}", xlabel=words("interval_axis"))
        # Very frequent replacement is so dear that it would flatten everything else.
        usual = own["expected_cost"].median() - best["expected_cost"]
        top = min(best["expected_cost"] + 2.5 * usual, axes.get_ylim()[1])
        axes.set_ylim(best["expected_cost"] - 0.15 * usual, top)
        axes.locator_params(axis="x", integer=True)
    panels[0].set_ylabel(words("system_cost"))
    handles, _ = panels[0].get_legend_handles_labels()
    canvas.figure.legend(handles=handles, loc="outside upper center", ncols=len(handles))


def quote_intervals(curves: pd.DataFrame, words: Words) -> Mapping[str, str]:
    leaders = curves.loc[curves.groupby("tag", sort=False)["expected_cost"].idxmin()]
    texts = [
        words(
            "best_policy" if pd.isna(row["interval"]) else "best_interval",
            name=row[f"name_{words.language}"].lower(),
            policy=words(row["policy"]),
            interval=f"{row['interval']:.0f}",
        )
        for row in leaders.to_dict("records")
    ]
    return {"best": words.listed(texts)}


@section.exhibit(
    "fujii-fig-intervals",
    "illustrated",
    Chart(draw_intervals, (6.3, 3.1), quote_intervals),
    system=SYSTEM,
)
def intervals(system: System) -> pd.DataFrame:
    """The system's expected cost as one component's policy varies in the best plan."""
    planner, components = system.planner(), system.components.set_index("tag")
    best, cycles = planner.best_plan(), range(1, system.settings.operation.cycles)
    policies = [
        Policy(),
        *(Policy("replace", interval) for interval in cycles),
        *(Policy("inspect", interval) for interval in cycles),
        Policy("monitor"),
    ]
    rows = [
        {
            "tag": tag,
            **components.loc[tag, ["name_ja", "name_en"]],
            "policy": policy.kind,
            "interval": policy.interval,
            "expected_cost": planner.evaluate({**best.policies, tag: policy}).expected_cost,
        }
        for tag in [tag for tag in SHOWN if tag in components.index] or components.index[:1]
        for policy in policies
    ]
    return labelled(pd.DataFrame(rows))
