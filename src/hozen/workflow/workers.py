"""Run jobs in forks of one process that has already imported the libraries.

Importing takes longer than most jobs do. Forking is safe only on Linux; elsewhere, and on a
cluster, each job starts a Python of its own.
"""

import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

VARIABLE = "HOZEN_WORKERS"
JOB, PLANNING = "hozen.workflow.job", "hozen.workflow.plan_job"
_POOL = "hozen.workflow.worker_pool"
# The longest path that a socket may have, with room for its name.
_LONGEST_FOLDER = 80


def starter(address: str, module: str = JOB) -> list[str]:
    """The command that runs the module's `main`, but for its one argument, such as a job's name.

    Without an address it does not fork.
    """
    if not address:
        # -P keeps the output folder's files from being imported.
        return [sys.executable, "-P", "-m", module]
    call = str(Path(__file__).with_name("worker_call.py"))
    return [sys.executable, "-I", "-S", call, address, module]


def warm(address: str, module: str) -> None:
    """Have the module's `main` run before the next fork, so that later jobs inherit its caches."""
    if address:
        with socket.socket(socket.AF_UNIX) as server, suppress(OSError):
            server.connect(address)
            server.sendall(module.encode())


@contextmanager
def serving(out: Path, environment: Mapping[str, str], analyses: str) -> Iterator[str]:
    """The address at which jobs in `out` are started, or "" where they cannot be forked.

    `analyses` is the project's package. One of hozen's own is imported beforehand too.
    """
    if sys.platform != "linux" or len(os.fsencode(tempfile.gettempdir())) > _LONGEST_FOLDER:
        yield ""
        return
    # Only its owner can enter a temporary folder.
    with tempfile.TemporaryDirectory() as folder, socket.socket(socket.AF_UNIX) as listener:
        listener.bind(address := f"{folder}/jobs")
        listener.listen(64)
        with subprocess.Popen(
            [sys.executable, "-P", "-m", _POOL, str(listener.fileno()), analyses],
            cwd=out,
            env=environment,
            stdin=subprocess.PIPE,
            pass_fds=[listener.fileno()],
        ) as server:
            listener.close()
            try:
                yield address
            finally:
                server.kill()
