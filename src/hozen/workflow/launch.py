"""Run Snakemake on the workflow, and pass on what the user needs to see."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from hozen.errors import BuildError, InputError
from hozen.languages import spoken
from hozen.messages import Message, in_language, lines
from hozen.paths import HOME, SNAKEFILE
from hozen.workflow import layout, workers
from hozen.workflow.events import read_event
from hozen.workflow.plan import REQUEST_VARIABLE, Request

# Snakemake runs the jobs side by side, so each keeps to one thread.
_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL", "RAYON")}
# Takes the percentage that is done, and what has just begun.
Progress = Callable[[int, str], None]


def job_environment(request: Request) -> dict[str, str]:
    asked = {REQUEST_VARIABLE: json.dumps(request.to_json()), workers.VARIABLE: ""}
    # An author's pyplot must open no window.
    return {**os.environ, **_ONE_THREAD, **asked, "PYTHONUTF8": "1", "MPLBACKEND": "agg"}


def launch(
    out: Path, request: Request, cores: int, passed_on: Sequence[str], progress: Progress
) -> None:
    """With arguments of the user's own, all of Snakemake's output is shown; else only progress."""
    program = "snakemake" if passed_on else "hozen.workflow.runner"
    command = [
        *(sys.executable, "-P", "-m", program, "--snakefile", str(SNAKEFILE)),
        *("--workflow-profile", str(HOME / "profiles" / "default")),
        *("--directory", str(out), "--cores", str(cores)),
        *passed_on,
    ]
    environment = job_environment(request)
    with (
        workers.serving(out, environment, request.project.analyses) as address,
        subprocess.Popen(
            command,
            env=environment | {workers.VARIABLE: address},
            stdout=None if passed_on else subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        ) as process,
    ):
        assert process.stderr
        said = _follow(process.stderr, None if passed_on else progress)
    if process.returncode:
        raise failure(out, said)


def failure(out: Path, said: Sequence[str]) -> Exception:
    """The error of the jobs that failed, from what they `said` or, on a cluster, logged."""
    logged = (log.read_text("utf-8", "replace") for log in (out / layout.LOGS).glob("*.log"))
    heard = [*said, *(line for text in logged for line in text.splitlines())]
    events = list(filter(None, map(read_event, heard)))
    for kind, error in (("input", InputError), ("failure", BuildError)):
        # Both languages' jobs may have met the same problem.
        if messages := dict.fromkeys(message for each, message in events if each == kind):
            return error(lines(*messages))
    log = out / layout.log("snakemake")
    log.write_text("\n".join(said), encoding="utf-8")
    causes = [line for line in said if re.search(r"Error\b.*:|Exception|error:", line)]
    return BuildError(Message("build.snakemake_stopped", cause=causes[-1:], log=log))


def _follow(stream: Iterable[str], progress: Progress | None) -> list[str]:
    said, percent = [], 0
    for line in map(str.rstrip, stream):
        said.append(line)
        if done := re.match(r"\d+ of \d+ steps \((\d+)", line):
            percent = int(done[1])
        event = read_event(line)
        if not progress:
            shown = f"hozen: {in_language(event[1], spoken())}" if event else line
            print(shown, file=sys.stderr, flush=True)
        elif event and event[0] == "progress":
            progress(percent, event[1])
    return said
