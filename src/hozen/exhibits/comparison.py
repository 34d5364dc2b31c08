"""One printed result beside ours: a row of the ledger before its verdict."""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, fields
from typing import Literal, get_args

import pandas as pd

from hozen.errors import InputError
from hozen.messages import Message

Kind = Literal["estimate", "count", "look-up", "repeat"]
KINDS = get_args(Kind)


@dataclass(frozen=True)
class Comparison:
    """One printed result beside ours. A `check` returns these, and the ledger judges them.

    Parameters:
        item: Names the cell within its exhibit, such as "HRV-3320 rate".
        printed: The paper's value as text, since its digits set the tolerance.
        computed: Ours, or None where the data is unpublished and the value can only be restated.
        error: The standard error of a simulated value.
        printed_error: That of the paper's run, where it differs from ours.
        kind: "estimate" is computed from raw inputs, and "count" tallied from them. "look-up"
            follows by a rule from other printed results, as a rank does from a rate. "repeat"
            is a cell that the paper prints a second time; totals leave it out.
        inferred: Names a convention that the paper does not state, and that was inferred from
            these same numbers, so that agreement is no independent check. A label's key, or text.
        cause: Why the two differ, where no label file says so.

    Example:
        >>> Comparison("P-1 rank", "B", "B", kind="look-up", inferred="the ranks' limits").kind
        'look-up'
    """

    item: str
    printed: str
    computed: float | str | None
    error: float | None = None
    printed_error: float | None = None
    _: KW_ONLY
    kind: Kind = "estimate"
    inferred: str = ""
    cause: str = ""

    def __post_init__(self) -> None:
        if self.kind not in KINDS:
            raise InputError(Message("ledger.kind", item=self.item, kind=self.kind, kinds=KINDS))
        if not isinstance(self.printed, str):
            raise InputError(Message("ledger.printed_text", item=self.item, value=self.printed))


def comparison_table(comparisons: Iterable[Comparison]) -> pd.DataFrame:
    listed = list(comparisons) if isinstance(comparisons, Iterable) else [None]
    if not all(isinstance(each, Comparison) for each in listed):
        raise InputError(Message("ledger.not_comparisons"))
    columns = [field.name for field in fields(Comparison)]
    table = pd.DataFrame(map(vars, listed), columns=columns, dtype=object)
    table["numeric"] = [not isinstance(value, str | None) for value in table["computed"]]
    table["restated"] = [value is None for value in table["computed"]]
    table["computed"] = ["" if value is None else str(value) for value in table["computed"]]
    numbers = {"error": float, "printed_error": float, "numeric": bool, "restated": bool}
    return table.astype({"printed": str, **numbers})
