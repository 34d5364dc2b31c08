"""`hozen preview`: serve one language of a report, and refresh it after each edit."""

import argparse
import signal
import subprocess
import threading
import time
import webbrowser
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hozen.cli.build import add_project_options, build, take_folder
from hozen.cli.speech import say, warn, worded
from hozen.errors import BuildError, InputError
from hozen.languages import spoken
from hozen.messages import Message
from hozen.preview.server import HOST, ReportServer, State
from hozen.preview.watching import edits
from hozen.workflow import workers
from hozen.workflow.closing import closing
from hozen.workflow.events import read_event
from hozen.workflow.launch import failure, job_environment
from hozen.workflow.plan import Request, default_folder, make_request, read_plan


def configure(parser: argparse.ArgumentParser) -> None:
    add_project_options(parser)
    parser.add_argument("--port", type=int, default=0, metavar="N", help=say("preview.help_port"))
    parser.add_argument("--no-browser", action="store_true", help=say("preview.help_no_browser"))


def run(args: argparse.Namespace) -> int:
    request = make_request(
        args.folder or default_folder(Path.cwd()), args.lang, "html", args.engine
    )
    language = spoken() if spoken() in request.languages else request.languages[0]
    request, out = replace(request, languages=[language]), args.out.resolve()
    take_folder(out)
    state = State(title=say("preview.building"))
    try:
        server = ReportServer(args.port, out, language, state)
    except (OSError, OverflowError) as error:
        raise InputError(Message("preview.port", port=args.port, cause=str(error))) from None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    # SIGINT too, since a script's `&` starts us with it ignored.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.default_int_handler)
    with server, suppress(KeyboardInterrupt):
        try:
            address = f"http://{HOST}:{server.server_port}{server.home}"
            _first_build(request, out, state)
            print(say("preview.serving", address=address), flush=True)
            if not args.no_browser:
                webbrowser.open(address)
            _follow_edits(request, out, state)
        finally:
            server.shutdown()
    return 0


def _first_build(request: Request, out: Path, state: State) -> None:
    """By Snakemake, since its jobs run side by side."""
    try:
        build("preview", request, out)
        state.set(new_page=True, building=False, title="")
    except (InputError, BuildError) as error:
        _show(error, state)


def _follow_edits(request: Request, out: Path, state: State) -> None:
    plan, project, environment = read_plan(out), request.project, job_environment(request)
    named = list(map(project.path, plan.jobs["publish"].sources)) if plan else []
    with (
        workers.serving(out, environment, project.analyses) as address,
        edits(project, named, out) as edited,
    ):
        command = [*workers.starter(address, "hozen.preview.rebuild"), *request.languages]
        # The first round takes in what was edited during the first build.
        while True:
            edited.clear()
            _rebuild(command, environment, out, state)
            if not edited.is_set():
                workers.warm(address, "hozen.preview.rehearsal")
            while not edited.wait(0.5):  # Windows cannot interrupt an endless wait.
                pass


def _rebuild(command: list[str], environment: dict[str, str], out: Path, state: State) -> None:
    started, said, refreshed = time.monotonic(), [], False
    state.set(building=True)
    with subprocess.Popen(
        command,
        cwd=out,
        env=environment,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stderr or ():
                said.append(line.rstrip())
                if (event := read_event(line)) and event[0] == "page":
                    state.set(new_page=True, title="", error="")
                    warn(
                        "preview", Message("preview.refreshed", seconds=time.monotonic() - started)
                    )
                    refreshed = True
        except KeyboardInterrupt:
            process.kill()
            raise
    if process.returncode:
        return _show(failure(out, said), state)
    state.set(building=False, title="", error="")
    if refreshed and (plan := read_plan(out)) and (ending := closing(out, plan)):
        warn("preview", *ending.warnings)
    return None


def _show(error: Exception, state: State) -> None:
    warn("preview", error)
    state.set(building=False, title=say("preview.failed"), error=worded(error))
