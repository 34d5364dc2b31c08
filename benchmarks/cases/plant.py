"""Cold builds of simulated plants with ten years of yearly inspections, on two cores."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from harness import Row, Unavailable, timed_command
from simulated_plant import Design, simulate, write_folder

SMALL, FACTOR = 500, 10
# A process of its own, because the peak of a process's children can never be reset.
MEASURED = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=2); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)
BUILD = (sys.executable, "-m", "hozen", "build", "plant", "--engine", "embedded", "--cores", "2")


def build(components: int) -> tuple[float, float]:
    """The seconds, and the megabytes of the largest process."""
    plant, _ = simulate(Design(components=components, types=10, spread=0.5), seed=1)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        write_folder(plant, folder / "plant")
        peak, seconds = timed_command(sys.executable, "-c", MEASURED, *BUILD, cwd=folder, repeats=1)
        assert len(pd.read_csv(folder / "results/exhibits/plant-table-risk.csv")) == components
    return seconds, int(peak) / 1000


def compare() -> Iterator[Row]:
    if sys.platform != "linux":
        raise Unavailable("peak memory is read as Linux reports it")
    small, small_peak = build(SMALL)
    yield Row(f"plant of {SMALL} components ({small_peak:.0f} MB)", small, under=45)
    large, large_peak = build(FACTOR * SMALL)
    assert large_peak <= FACTOR * small_peak
    work = f"plant of {FACTOR * SMALL:,} components ({large_peak:.0f} MB)"
    yield Row(work, large, f"{SMALL} components", small, within=FACTOR)
