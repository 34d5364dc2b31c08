"""Watch what a step really does: the functions that it calls, and the files that it opens."""

import cProfile
import os
import sys
from collections.abc import Callable, Container, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path
from types import CodeType
from typing import Any, TypedDict

from hozen.errors import InputError
from hozen.messages import Message

# Wherever they lie, these are somebody's data and no part of a library.
_DATA_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".feather")
_ENVIRONMENTS = {Path(sys.prefix).resolve(), Path(sys.base_prefix).resolve()}
_CACHED = type(cache(len))
_real_folder = cache(os.path.realpath)
_inspector: ContextVar[Callable[[Path, int], None] | None] = ContextVar("inspector", default=None)


class Function(TypedDict):
    name: str
    file: str
    first_line: int
    last_line: int


def in_order(functions: Iterable[Function]) -> list[Function]:
    unique = {(function["file"], function["first_line"]): function for function in functions}
    return [unique[place] for place in sorted(unique)]


def real_file(file: str) -> str:
    """An environment may be reached through a symbolic link."""
    folder, name = os.path.split(file)
    return f"{_real_folder(folder)}{os.sep}{name}"


class Tracer:
    """`name_of` gives the name of a source file that is traced, and None for a library's.

    The traced files are in `packages`.
    """

    def __init__(self, name_of: Callable[[str], str | None], packages: Container[str]) -> None:
        self._name_of = cache(
            lambda file: file[0] != "<" and file != __file__ and name_of(real_file(file))
        )
        self._packages = packages
        self._seen: set[str] = set()
        self._memos: list[Any] = []
        self._ran_with: dict[CodeType | None, list[Function]] = {}
        # What an earlier job of this process left in a cache would go untraced.
        for memo in self._cached_functions():
            memo.cache_clear()

    def _cached_functions(self) -> list[Any]:
        for name in sys.modules.keys() - self._seen:
            self._seen.add(name)
            if name.partition(".")[0] in self._packages:
                names = getattr(sys.modules[name], "__dict__", {})
                memos = [e for e in names.values() if type(e) is _CACHED and e.__module__ == name]
                self._memos += memos if memos and self._name_of(names["__file__"]) else []
        return self._memos

    def locate(self, code: CodeType) -> Function:
        return Function(
            name=code.co_qualname,
            file=self._name_of(code.co_filename) or "",
            first_line=code.co_firstlineno,
            last_line=_last_line(code),
        )

    @contextmanager
    def calls(self) -> Iterator[list[Function]]:
        """A list that, after the block, holds the traced functions that ran in it.

        A result that `functools.cache` had kept brings the functions of the block that made it.
        """
        called: list[Function] = []
        hits = {memo: memo.cache_info().hits for memo in self._cached_functions()}
        profile = cProfile.Profile(subcalls=False, builtins=False)
        with profile:
            yield called
        codes = [
            code
            for code in (entry.code for entry in profile.getstats())
            if isinstance(code, CodeType)
            # Class bodies, comprehensions and inner functions are parts of something else.
            and code.co_flags & 1
            and "<" not in code.co_qualname
            and self._name_of(code.co_filename)
        ]
        reused = (memo for memo, before in hits.items() if memo.cache_info().hits > before)
        kept = (self._ran_with.get(getattr(m.__wrapped__, "__code__", None), []) for m in reused)
        called += in_order([*map(self.locate, codes), *chain.from_iterable(kept)])
        self._ran_with = dict.fromkeys(codes, called) | self._ran_with


@lru_cache(maxsize=4096)
def _last_line(code: CodeType) -> int:
    return max((end for _, end, _, _ in code.co_positions() if end), default=code.co_firstlineno)


class ReadGuard:
    """Refuses to read a file of the guarded folders, or a data file, unless it is declared."""

    def __init__(self, *folders: Path, code: Path) -> None:
        self._folders = [folder.resolve() for folder in folders]
        self._libraries = {code, *_ENVIRONMENTS}
        _install_hook()

    @contextmanager
    def only(self, step: str, declared: Iterable[Path]) -> Iterator[None]:
        allowed = {path.resolve() for path in declared}

        def inspect(path: Path, flags: int) -> None:
            if not path.is_file() or flags & os.O_TRUNC:
                allowed.add(path)  # The step's own scratch file.
            elif path not in allowed and self._is_guarded(path):
                raise InputError(Message("authoring.undeclared_file", id=step, file=path))

        token = _inspector.set(inspect)
        try:
            yield
        finally:
            _inspector.reset(token)

    def _is_guarded(self, path: Path) -> bool:
        if path.suffix in (".py", ".pyc"):
            return False
        # An environment may lie inside a guarded folder, or hold one: the deepest decides.
        around = [each for each in (*self._folders, *self._libraries) if path.is_relative_to(each)]
        if not around:
            return path.suffix.lower() in _DATA_SUFFIXES
        return max(around, key=lambda folder: len(folder.parts)) not in self._libraries


@cache
def _install_hook() -> None:
    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and (inspect := _inspector.get()) and not isinstance(arguments[0], int):
            inspect(Path(os.fsdecode(arguments[0])).resolve(), arguments[2])

    sys.addaudithook(hook)
