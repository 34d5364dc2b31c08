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


def say(prefix: str, message: str) -> None:
    lines = "".join(f"{prefix}{line}\n" for line in message.splitlines())
    # As bytes in one write, so that parallel jobs neither interleave nor depend on the locale.
    sys.stderr.buffer.write(lines.encode(errors="backslashreplace"))
    sys.stderr.buffer.flush()


@contextmanager
def reporting(out: Path, name: str, doing: str) -> Iterator[None]:
    """On an error, give the user a message and the log its traceback, and exit."""
    try:
        yield
    except Exception as error:
        log = out / layout.log(name)
        with suppress(OSError):
            if log.parent.parent.is_dir():
                log.parent.mkdir(exist_ok=True)
                log.write_text(traceback.format_exc(), encoding="utf-8")
        if isinstance(error, InputError):
            say(BAD_INPUT, str(error))
            raise SystemExit(2) from None
        expected = isinstance(error, BuildError | OSError)
        cause = str(error) if expected else f"{type(error).__name__}: {error}"
        say(FAILURE, f"Could not {doing}. {cause}\nThe traceback is in {log}")
        raise SystemExit(1) from None
