"""One printed result beside ours: a row of the ledger before its verdict."""

from dataclasses import dataclass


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
