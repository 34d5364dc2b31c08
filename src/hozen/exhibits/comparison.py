"""One printed result beside ours: a row of the ledger before its verdict."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields

import pandas as pd


@dataclass(frozen=True)
class Comparison:
    """`item` names the cell, such as "HRV-3320 rate". `printed` keeps the paper's digits.

    `computed` is None where we can only restate the value. `error` is the standard error of a
    simulated value; the paper's run is taken to have the same, unless `printed_error` gives it.
    """

    item: str
    printed: str
    computed: float | str | None
    error: float | None = None
    printed_error: float | None = None


def comparison_table(comparisons: Iterable[Comparison]) -> pd.DataFrame:
    columns = [field.name for field in fields(Comparison)]
    table = pd.DataFrame(map(asdict, comparisons), columns=columns, dtype=object)
    table["numeric"] = [not isinstance(value, str | None) for value in table["computed"]]
    table["restated"] = [value is None for value in table["computed"]]
    table["computed"] = ["" if value is None else str(value) for value in table["computed"]]
    return table.astype({"printed": str, "error": float, "printed_error": float})
