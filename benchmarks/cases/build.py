"""Whole builds of the study on two cores: cold, with nothing to do, and after one paragraph."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from harness import Row, timed_command

from hozen.paths import HOME

BUILD = (sys.executable, "-m", "hozen", "build", "--engine", "embedded", "--cores", "2")
SNAKEMAKE = (sys.executable, "-m", "snakemake", "--cores", "2")


def compare() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as temporary:
        copy = Path(temporary)
        for name in ("src", "data", "report"):
            shutil.copytree(HOME / name, copy / name)
        shutil.copy(HOME / "Snakefile", copy)
        with mock.patch.dict(os.environ, PYTHONPATH=str(copy / "src")):
            yield from _builds(copy)


def _builds(copy: Path) -> Iterator[Row]:
    _, cold = timed_command(*BUILD, cwd=copy, repeats=1)
    yield Row(f"cold build of the study{_largest_process()}", cold, under=120)

    (copy / "empty").mkdir()
    # A rule without input would count as a job to run, and add a second to the baseline.
    (copy / "empty" / "Snakefile").write_text('rule all:\n    input: "Snakefile"\n', "utf-8")
    _, empty = timed_command(*SNAKEMAKE, cwd=copy / "empty")
    _, idle = timed_command(*BUILD, cwd=copy, budget=20)
    yield Row("build with nothing to do", idle, "an empty Snakemake workflow", empty, within=2.5)

    for language in ("ja", "en"):
        with (copy / "report" / language / "introduction.qmd").open("a", encoding="utf-8") as text:
            text.write("\nOne more paragraph.\n")
    _, edited = timed_command(*BUILD, cwd=copy, repeats=1)
    assert b"One more paragraph." in (copy / "results/report/ja/index.html").read_bytes()
    yield Row("build after editing a paragraph in both languages", edited, under=15)


def _largest_process() -> str:
    if sys.platform != "linux":
        return ""
    import resource

    kilobytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return f" (largest process so far: {kilobytes / 1e6:.2f} GB)"
