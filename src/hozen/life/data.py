"""What is known about the lives of some units."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hozen.errors import InputError
from hozen.life.models import Floats

# Within these, the ratio of any two times is a finite number above zero.
SHORTEST, LONGEST = 1e-150, 1e150


class LifeDataError(InputError):
    """Rows that cannot be lives. `problems` pairs each row's index with its cause."""

    def __init__(self, problems: list[tuple[int, str]]) -> None:
        index, cause = problems[0]
        super().__init__(f"Life data, index {index}: {cause}.")
        self.problems = problems


@dataclass(frozen=True, eq=False)
class LifeData:
    """Rows of `count` units that failed after age `lower`, and by age `upper`.

    The two are equal for an exact failure, and `upper` is infinite for a suspension. A unit came
    under observation at age `entry`: had it failed earlier, it would not be in the data.
    Make one with `from_times` or `from_intervals`, which validate.
    """

    lower: Floats
    upper: Floats
    count: Floats
    entry: Floats

    @classmethod
    def from_times(
        cls,
        times: ArrayLike,
        failed: ArrayLike = True,
        *,
        count: ArrayLike | None = None,
        entry: ArrayLike | None = None,
    ) -> Self:
        """Exact failure times, and suspensions where `failed` is false."""
        times = _column("times", times)
        upper = np.where(failure_flags(failed, times.shape), times, np.inf)
        return cls._checked(times, upper, count, entry)

    @classmethod
    def from_intervals(
        cls,
        lower: ArrayLike,
        upper: ArrayLike,
        *,
        count: ArrayLike | None = None,
        entry: ArrayLike | None = None,
    ) -> Self:
        """Failures known to lie between two ages.

        `lower` is 0 for a unit found failed when first seen, and then counts from its entry.
        `upper` is infinite or NaN for a survivor.
        """
        lower = _column("lower", lower)
        upper = _column("upper", upper, len(lower))
        upper = np.where(np.isnan(upper), np.inf, upper)
        if entry is not None:
            entry = _column("entry", entry, len(lower))
            lower = np.where(
                (lower == 0) & (entry > 0) & (entry < upper) & (upper < np.inf), entry, lower
            )
        return cls._checked(lower, upper, count, entry)

    @classmethod
    def _checked(
        cls, lower: Floats, upper: Floats, count: ArrayLike | None, entry: ArrayLike | None
    ) -> Self:
        rows = len(lower)
        if rows == 0:
            raise InputError("Life data needs at least one row.")
        rules = []
        # Plainly valid columns, the usual case, are not searched for faulty rows.
        plain = lower.min() >= SHORTEST and lower.max() <= LONGEST
        if not (plain and ((lower == upper) | (upper == np.inf)).all()):
            rules += [
                (~np.isfinite(lower), "the time is not a finite number"),
                ((lower < 0) | (upper < 0), "the time is negative"),
                ((lower == 0) & ((upper == 0) | (upper == np.inf)), "the time is zero"),
                (upper < lower, "the upper time is before the lower time"),
                (
                    _extreme(lower) | _extreme(upper),
                    f"the time is not between {SHORTEST:g} and {LONGEST:g}",
                ),
            ]
        if count is None:
            # A view takes no memory; filling a million fresh rows would be a quarter of a fit.
            count = np.broadcast_to(1.0, rows)
        else:
            count = _column("count", count, rows)
            whole = (count >= 0) & (count < np.inf) & (count == np.floor(count))
            rules.append((~whole, "the count is not a whole number of 0 or more"))
        if entry is None:
            entry = np.broadcast_to(0.0, rows)
        else:
            entry = _column("entry", entry, rows)
            rules += [
                (~(entry >= 0) | _extreme(entry), "the entry is not an age of 0 or more"),
                (entry > lower, "the entry is after the exit"),
                (entry == upper, "the unit failed at its entry, so it was never seen working"),
            ]
        problems: dict[int, str] = {}
        for broken, cause in rules:
            for index in np.flatnonzero(broken).tolist():
                problems.setdefault(index, cause)
        if problems:
            raise LifeDataError(sorted(problems.items()))
        if count.all():
            return cls(lower, upper, count, entry)
        if not (kept := count > 0).any():
            raise InputError("Life data needs at least one unit, but every count is 0.")
        return cls(lower[kept], upper[kept], count[kept], entry[kept])

    @property
    def failed(self) -> NDArray[np.bool_]:
        """The rows that failed, at a known age or within an interval."""
        return self.upper < np.inf

    @property
    def bracketed(self) -> NDArray[np.bool_]:
        """The rows whose failure is known only to lie in an interval."""
        return self.failed & (self.lower < self.upper)

    @property
    def failures(self) -> int:
        return int(self.count @ self.failed)

    @property
    def suspensions(self) -> int:
        return int(self.count.sum()) - self.failures


def failure_flags(failed: ArrayLike, shape: tuple[int, ...]) -> NDArray[np.bool_]:
    """`failed` as booleans in the shape of the times."""
    flags = np.asarray(failed)
    if flags.dtype != bool:
        # Casting would read "suspended", or the status code 2, as a failure.
        if flags.dtype.kind in "US" or not ((flags == 0) | (flags == 1)).all():
            raise InputError("`failed` must hold only true and false, or 1 and 0.")
        flags = flags.astype(bool)
    try:
        return flags if flags.shape == shape else np.broadcast_to(flags, shape)
    except ValueError:
        raise InputError("`failed` must have one value for each time.") from None


def _extreme(times: Floats) -> NDArray[np.bool_]:
    return ((times > 0) & (times < SHORTEST)) | ((times > LONGEST) & (times < np.inf))


def _column(name: str, values: ArrayLike, rows: int | None = None) -> Floats:
    try:
        column = np.array(values, float, ndmin=1)
    except (TypeError, ValueError):
        raise InputError(f"`{name}` must hold only numbers.") from None
    if rows is not None and np.ndim(values) == 0:
        return np.full(rows, column[0])
    if column.ndim != 1 or rows not in (None, len(column)):
        raise InputError(f"`{name}` must be a flat list with one value for each row.")
    return column
