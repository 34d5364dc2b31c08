"""How much memory and time a tree may take."""

import math
from dataclasses import dataclass

from hozen.errors import InputError

LEAST_MEMORY_MB = 200


class TooLargeError(InputError):
    """The tree needs more memory or time than the limits allow."""


@dataclass(frozen=True)
class Limits:
    memory_mb: float = 4000
    seconds: float = 60

    def __post_init__(self) -> None:
        if not LEAST_MEMORY_MB <= self.memory_mb < math.inf:
            raise InputError(f"The memory limit must be at least {LEAST_MEMORY_MB} MB.")
        if not 0 < self.seconds < math.inf:
            raise InputError("The time limit must be a number of seconds above zero.")

    def out_of_memory(self) -> TooLargeError:
        return _refusal(f"the memory limit of {self.memory_mb:g} MB", "--memory-limit")

    def out_of_time(self) -> TooLargeError:
        return _refusal(f"the time limit of {self.seconds:g} s", "--time-limit")


def _refusal(limit: str, flag: str) -> TooLargeError:
    return TooLargeError(
        f"This tree is too large to solve exactly within {limit}. "
        f"Raise the limit ({flag}), or analyse a gate lower in the tree (--top)."
    )
