"""Watch what a step really does: the functions that it calls, and the files that it opens."""

import cProfile
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import CodeType
from typing import Any, TypedDict

from hozen.errors import BuildError
from hozen.paths import PACKAGE


class Function(TypedDict):
    name: str
    file: str
    first_line: int
    last_line: int


def locate(code: CodeType) -> Function:
    ends = (end for _, end, _, _ in code.co_positions() if end)
    return Function(
        name=code.co_qualname,
        file=f"src/hozen/{Path(code.co_filename).relative_to(PACKAGE).as_posix()}",
        first_line=code.co_firstlineno,
        last_line=max(ends, default=code.co_firstlineno),
    )


def in_order(functions: Iterable[Function]) -> list[Function]:
    unique = {(function["file"], function["first_line"]): function for function in functions}
    return [unique[place] for place in sorted(unique)]


@contextmanager
def calls() -> Iterator[list[Function]]:
    """A list that, after the block, holds hozen's own functions that ran in it."""
    called: list[Function] = []
    profile = cProfile.Profile(subcalls=False, builtins=False)
    with profile:
        yield called
    codes = (entry.code for entry in profile.getstats())
    called += in_order(
        locate(code)
        for code in codes
        if isinstance(code, CodeType)
        and code.co_filename.startswith(f"{PACKAGE}{os.sep}")
        and code.co_filename != __file__
        # Class bodies, comprehensions and inner functions are parts of something else.
        and code.co_flags & 1
        and "<" not in code.co_qualname
    )


class ReadGuard:
    """Refuses to open a file in the guarded folders, unless it has been declared."""

    def __init__(self, *folders: Path) -> None:
        self._folders = [folder.resolve() for folder in folders]
        self._step = ""
        self._declared: set[Path] = set()
        sys.addaudithook(self._inspect)

    @contextmanager
    def only(self, step: str, declared: Iterable[Path]) -> Iterator[None]:
        self._step, self._declared = step, {path.resolve() for path in declared}
        try:
            yield
        finally:
            self._step = ""

    def _inspect(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or not self._step or isinstance(arguments[0], int):
            return
        path = Path(os.fsdecode(arguments[0])).resolve()
        if path in self._declared or not path.is_file() or path.suffix in (".py", ".pyc"):
            return
        # An environment may lie inside a guarded folder, or hold one: the deepest decides.
        environment = Path(sys.prefix).resolve()
        around = [folder for folder in (*self._folders, environment) if path.is_relative_to(folder)]
        if around and max(around, key=lambda folder: len(folder.parts)) != environment:
            raise BuildError(f"{self._step} opened {path}, which it has not declared as an input.")
