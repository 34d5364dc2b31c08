"""How the workflow's processes speak to the user, through Snakemake's standard error."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hozen.errors import BuildError, InputError
from hozen.workflow import layout

PROGRESS = "hozen: "
BAD_INPUT = "hozen, input to fix: "
FAILURE = "hozen, failed: "


def _prefixed(prefix: str, message: str) -> str:
    return "".join(f"{prefix}{line}\n" for line in message.splitlines())


def say(prefix: str, message: str) -> None:
    # As bytes in one write, so that parallel jobs neither interleave nor depend on the locale.
    sys.stderr.buffer.write(_prefixed(prefix, message).encode(errors="backslashreplace"))
    sys.stderr.buffer.flush()


@contextmanager
def reporting(out: Path, name: str, doing: str) -> Iterator[None]:
    """On an error, give the user a message and the log its traceback, and exit."""
    try:
        yield
    except Exception as error:
        log = out / layout.log(name)
        if isinstance(error, InputError):
            prefix, message, status = BAD_INPUT, str(error), 2
        else:
            expected = isinstance(error, BuildError | OSError)
            cause = str(error) if expected else f"{type(error).__name__}: {error}"
            message = f"Could not {doing}. {cause}\nThe traceback is in {log}"
            prefix, status = FAILURE, 1
        with suppress(OSError):
            if log.parent.parent.is_dir():
                log.parent.mkdir(exist_ok=True)
                # The message too, because a cluster's job has no other way to the user.
                text = traceback.format_exc() + _prefixed(prefix, message)
                log.write_text(text, encoding="utf-8", errors="backslashreplace")
        say(prefix, message)
        raise SystemExit(status) from None
