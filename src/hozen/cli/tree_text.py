"""What `hozen tree` prints without --json."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

_MEASURES = {
    "probability": "Probability",
    "fv": "FV",
    "raw": "RAW",
    "rrw": "RRW",
    "birnbaum": "Birnbaum",
    "a_raw": "A-RAW",
    "c_fv": "C-FV",
}


def tree_text(fields: Mapping[str, Any], listed: int) -> str:
    summary = [
        f"Top gate          {fields['top']}",
        f"Probability       {fields['probability']:.6g} (exact)",
        f"Basic events      {len(fields['events']):,}",
        f"Minimal cut sets  {fields['cut_sets']:,}",
    ]
    if fields["mission_time"] is not None:
        summary.insert(2, f"Mission time      {fields['mission_time']:g}")
    if fields["has_negation"]:
        summary.append("The tree has negation: a cut set names only the events that must occur.")
    orders = [
        [str(order), f"{count:,}", ""] for order, count in fields["cut_sets_by_order"].items()
    ]
    sets = [
        [_number(one["probability"]), ", ".join(one["events"]) or "(no event need occur)"]
        for one in fields["most_probable"]
    ]
    blocks = [
        "\n".join(summary),
        _table(["Order", "Cut sets", ""], orders),
        _table(["Probability", f"Most probable cut sets ({len(sets):,})"], sets),
        _importance(fields["events"], listed),
    ]
    return "\n\n".join(filter(None, blocks))


def _importance(events: Mapping[str, Mapping[str, Any]], listed: int) -> str:
    # Rounded, so that events of equal importance keep the order of the file.
    ranked = sorted(events, key=lambda name: -float(f"{events[name]['fv']:.9g}"))[:listed]
    measures = [key for key in _MEASURES if ranked and key in events[ranked[0]]]
    rows = [
        [*(_number(events[name][key]) for key in measures), f"{name}  {events[name]['label']}"]
        for name in ranked
    ]
    title = f"Events by FV ({len(ranked):,} of {len(events):,})"
    return _table([*(_MEASURES[key] for key in measures), title], rows)


def _number(value: float) -> str:
    return "-" if math.isnan(value) else f"{value:.6g}"


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Names stand last, where the width of Japanese letters cannot upset the columns."""
    if not rows:
        return ""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    lines = ([*map(str.rjust, row[:-1], widths), row[-1]] for row in (header, *rows))
    return "\n".join("  ".join(cells).rstrip() for cells in lines)
