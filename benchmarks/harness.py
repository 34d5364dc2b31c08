"""What a benchmark is made of: timers, the peers' own environment, and a row of results."""

import importlib.util
import os
import pickle
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

HERE = Path(__file__).resolve().parent
PEERS = HERE / ".peers"
PEERS_PYTHON = PEERS / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
Answer = TypeVar("Answer")


class Unavailable(Exception):
    """This machine lacks something that the benchmark needs. The message says what."""


@dataclass(frozen=True)
class Row:
    """Seconds for the same work on each side, and at most one target.

    `faster` asks for theirs / ours of at least that, `within` for ours / theirs of at most
    that, and `under` for ours of at most that many seconds.
    """

    work: str
    ours: float
    beside: str = ""
    theirs: float | None = None
    faster: float | None = None
    within: float | None = None
    under: float | None = None


def timed(
    function: Callable[..., Answer], *args: Any, repeats: int = 50, budget: float = 2.0
) -> tuple[Answer, float]:
    """The answer, and the least wall time of up to `repeats` calls within `budget` seconds.

    The first call pays for imports and caches, so it counts only if it used up the budget.
    """
    seconds: list[float] = []
    while not seconds or (len(seconds) < repeats and sum(seconds) < budget):
        start = time.perf_counter()
        answer = function(*args)
        seconds.append(time.perf_counter() - start)
    return answer, min(seconds)


def timed_apart(
    function: Callable[..., Answer], *args: Any, repeats: int = 50, budget: float = 2.0
) -> tuple[Answer, float]:
    """`timed`, in the peers' environment, after one call that is not timed.

    `function` is a top-level one that imports its peer itself, and returns numbers or arrays.
    """
    with tempfile.TemporaryDirectory() as folder:
        exchange = Path(folder) / "call.pickle"
        exchange.write_bytes(pickle.dumps((function, args, repeats, budget)))
        # The product's paths come last, so that the peers get the versions they asked for.
        serve = "import sys; sys.path += sys.argv[2:]; import harness; harness.serve(sys.argv[1])"
        subprocess.run(
            [PEERS_PYTHON, "-I", "-c", serve, exchange, *sys.path],
            check=True,
            stdout=sys.stderr,
            env=os.environ | {"MPLBACKEND": "Agg"},
        )
        return pickle.loads(exchange.read_bytes())


def serve(exchange: str) -> None:
    """The far end of `timed_apart`."""
    function, args, repeats, budget = pickle.loads(Path(exchange).read_bytes())
    function(*args)
    result = timed(function, *args, repeats=repeats, budget=budget)
    Path(exchange).write_bytes(pickle.dumps(result))


def timed_command(
    *command: str | Path, cwd: Path | None = None, repeats: int = 10, budget: float = 10.0
) -> tuple[str, float]:
    """The standard output of a whole process that must succeed, and its least wall time."""

    def run() -> str:
        done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
        if done.returncode:
            raise RuntimeError(f"{command[0]} ended with {done.returncode}:\n{done.stderr}")
        return done.stdout

    return timed(run, repeats=repeats, budget=budget)


def install_peers(requirements: Sequence[str]) -> None:
    """Bring the peers' environment up to these requirements."""
    has_uv = importlib.util.find_spec("uv") is not None
    if not PEERS_PYTHON.exists():
        venv.create(PEERS, with_pip=not has_uv, symlinks=os.name != "nt")
    installer: list[str | Path] = (
        [sys.executable, "-m", "uv", "pip", "install", "--python", PEERS_PYTHON]
        if has_uv
        else [PEERS_PYTHON, "-m", "pip", "install"]
    )
    subprocess.run([*installer, "--quiet", *requirements], check=True, stdout=sys.stderr)
