"""The result of `hozen fit` as a table, made from the same fields as its JSON."""

import math
from collections.abc import Mapping
from typing import Any

from tabulate import tabulate

B_LIVES = {"b1": 0.01, "b5": 0.05, "b10": 0.1, "b50": 0.5}
_QUANTITIES = {"shape": "shape", "scale": "scale"} | {
    name: f"{name.upper()} life" for name in B_LIVES
}
_POSITIONS = {"mean": "mean ranks, r/(n+1)", "median": "Benard's median ranks, (r-0.3)/(n+0.4)"}
_DIRECTIONS = {"y-on-x": "y on x (ln(-ln(1-F)) on ln t)", "x-on-y": "x on y (ln t on ln(-ln(1-F)))"}


def fit_text(fields: Mapping[str, Any]) -> str:
    percent = f"{100 * fields.get('confidence', 0):.10g}%"
    notes = []
    if fields["method"] == "mle":
        title = "Weibull fit by maximum likelihood"
        columns = {"": "estimate", "_se": "std. error"}
        for kind, name in (("", "Wald"), ("_lr", "LR")):
            columns |= {f"{kind}_lower": f"{name} lower", f"{kind}_upper": f"{name} upper"}
        notes += [
            f"Bounds are two-sided {percent}: Wald on the logarithm, and likelihood ratio (LR).",
            f"Log-likelihood {fields['loglik']:.4f}.",
        ]
    elif fields["method"] == "rank":
        title, columns = "Weibull fit by rank regression", {"": "estimate"}
        notes += [
            f"Regression of {_DIRECTIONS[fields['regress']]}; {_POSITIONS[fields['positions']]}.",
            "Johnson's ranks. Tied failures rank consecutively, before suspensions of that age.",
        ]
        if math.isfinite(fields["r_squared"]):
            notes.append(f"R-squared {fields['r_squared']:.4f}.")
    else:
        title = "No unit failed, so there is no point estimate"
        columns = {"": "estimate", "_lower": "lower bound"}
        notes.append(
            f"If the shape is {fields['shape']:g}, the scale is above "
            f"{_figure(fields['scale_lower'])} with {percent} confidence (one-sided)."
        )
    names = _QUANTITIES | ({"shape": "shape (assumed)"} if fields["shape_is_fixed"] else {})
    table = tabulate(
        [
            [name, *(_figure(fields.get(key + end)) for end in columns)]
            for key, name in names.items()
        ],
        ["", *columns.values()],
        disable_numparse=True,
        colalign=["left", *["right"] * len(columns)],
    )
    notes.append("The B10 life is the age by which 10% fail. Times are in the file's unit.")
    return "\n".join([title, _counts(fields), *fields["reading"], "", table, "", *notes])


def _counts(fields: Mapping[str, Any]) -> str:
    text = f"Failures: {fields['failures']:,}"
    if fields["interval_failures"]:
        text += f" ({fields['interval_failures']:,} known only to an interval)"
    text += f". Suspensions: {fields['suspensions']:,}."
    if fields["late_entries"]:
        text += f" Late entries: {fields['late_entries']:,}."
    return text


def _figure(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.0f}" if 1e6 <= value < 1e9 else f"{value:.6g}"
