"""Run Snakemake on the workflow, and pass on what the user needs to see."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path

from hozen.errors import BuildError, InputError
from hozen.paths import SNAKEFILE
from hozen.workflow import layout
from hozen.workflow.messages import BAD_INPUT, FAILURE, PROGRESS
from hozen.workflow.plan import REQUEST_VARIABLE, Request

# Snakemake runs the jobs side by side, so each keeps to one thread.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def launch(out: Path, request: Request, cores: int, passed_on: Sequence[str]) -> None:
    """With arguments of the user's own, all of Snakemake's output is shown; else only progress."""
    command = [
        *(sys.executable, "-P", "-m", "snakemake", "--snakefile", str(SNAKEFILE)),
        *("--directory", str(out), "--scheduler", "greedy", "--cores", str(cores)),
        *passed_on,
    ]
    environment = {
        **os.environ,
        **_ONE_THREAD,
        REQUEST_VARIABLE: json.dumps(asdict(request)),
        "PYTHONUTF8": "1",
    }
    with subprocess.Popen(
        command,
        env=environment,
        stdout=None if passed_on else subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        assert process.stderr
        lines = _follow(process.stderr, verbose=bool(passed_on))
    if process.returncode == 0:
        return
    for job in re.findall(r"^Error in rule (\w+):", "\n".join(lines), re.MULTILINE):
        # A cluster's job has left its message only in its log.
        if (log := out / layout.log(job)).is_file():
            lines += log.read_text(encoding="utf-8").splitlines()
    for prefix, error in ((BAD_INPUT, InputError), (FAILURE, BuildError)):
        # Both languages' jobs may have met the same problem.
        said = dict.fromkeys(line[len(prefix) :] for line in lines if line.startswith(prefix))
        if said:
            raise error("\n".join(said))
    log = out / layout.log("snakemake")
    log.write_text("\n".join(lines), encoding="utf-8")
    causes = [line for line in lines if re.search(r"Error\b.*:|Exception|error:", line)]
    raise BuildError(" ".join(["Snakemake stopped.", *causes[-1:], f"Its output is in {log}"]))


def _follow(stream: Iterable[str], *, verbose: bool) -> list[str]:
    lines, percent = [], 0
    for line in map(str.rstrip, stream):
        lines.append(line)
        if done := re.match(r"\d+ of \d+ steps \((\d+)", line):
            percent = int(done[1])
        if verbose:
            print(line, file=sys.stderr, flush=True)
        elif line.startswith(PROGRESS):
            print(f"[{percent:3d}%] {line.removeprefix(PROGRESS)}", file=sys.stderr, flush=True)
    return lines
