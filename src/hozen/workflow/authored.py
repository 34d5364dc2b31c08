"""An author's own modules: import them from their source, and say where they go wrong."""

import os
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from importlib.machinery import FileFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

from hozen.audit.watch import ReadGuard, Tracer
from hozen.errors import InputError
from hozen.exhibits.section import Section
from hozen.messages import Message
from hozen.paths import PACKAGE, module_at
from hozen.workflow.events import cause_of
from hozen.workflow.imports import is_authors
from hozen.workflow.plan import Job
from hozen.workflow.project import Project

# These compute nothing that a report shows.
_UNTRACED = [
    *(PACKAGE / name for name in ("workflow", "render", "messages")),
    *(PACKAGE / "exhibits" / name for name in ("words.py", "figure.py", "svg.py")),
]


class _SourceLoader(SourceFileLoader):
    """Cached bytecode is judged by time and size, so it could hide an edit."""

    def get_code(self, fullname: str) -> CodeType:
        return compile(self.get_data(self.path), self.path, "exec", dont_inherit=True)


def make_importable(project: Project) -> None:
    """The author's folders come last, so that their files hide no installed module."""
    folders = [str(folder) for folder in project.code_folders if str(folder) not in sys.path]
    if not project.code_folders:
        return

    def finder(path: str) -> FileFinder:
        if not is_authors(Path(path), project):
            raise ImportError
        return FileFinder(path, (_SourceLoader, [".py"]))

    sys.path_hooks.insert(0, finder)
    sys.path_importer_cache.clear()
    sys.path.extend(folders)


def section_of(job: Job, project: Project) -> Section:
    make_importable(project)
    # What a module calls on import would be traced only in the first job of a process to need it.
    for path in map(project.path, job.sources):
        if path.suffix == ".py" and _is_own_and_traced(path):
            import_module(module_at(path))
    section = load_section(job.options["section"], project)
    assert section
    return section


def tracer_for(project: Project) -> Tracer:
    folders = project.code_folders
    homes = tuple(map(str, (PACKAGE, *folders)))

    def name_of(file: str) -> str | None:
        if not file.startswith(homes):  # Most are a library's, and pathlib is slow.
            return None
        path = Path(file)
        traced = _is_own_and_traced(path) or is_authors(path, project)
        return project.name(path) if traced else None

    own = (path.name.removesuffix(".py") for folder in folders for path in folder.iterdir())
    return Tracer(name_of, {"hozen", *own})


@cache
def _is_own_and_traced(path: Path) -> bool:
    return path.is_relative_to(PACKAGE) and not any(map(path.is_relative_to, _UNTRACED))


def guard_for(project: Project, out: Path) -> ReadGuard:
    folders = (project.folder, project.data, project.labels, project.texts, out)
    return ReadGuard(*folders, code=PACKAGE)


def load_section(module: str, project: Project) -> Section | None:
    with blaming(project):
        section = getattr(import_module(module), "section", None)
    return section if isinstance(section, Section) else None


@contextmanager
def blaming(project: Project, function: Callable[..., Any] | None = None) -> Iterator[None]:
    """Give an error the last line of the author's that led to it, or else that of `function`."""
    try:
        yield
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        places = [(frame.filename, frame.lineno) for frame in frames]
        if code := getattr(getattr(function, "func", function), "__code__", None):
            places.insert(0, (code.co_filename, code.co_firstlineno))
        cause = cause_of(error)
        if isinstance(error, SyntaxError) and error.filename:
            places.append((error.filename, error.lineno))
            cause = f"{type(error).__name__}: {error.msg}"
        paths = [(Path(os.path.realpath(file)), line) for file, line in places if file[0] != "<"]
        own = [(path, line) for path, line in paths if is_authors(path, project)]
        misuse = isinstance(cause, Message) and cause.code.startswith("authoring.")
        if not own and not (misuse and code):
            raise
        path, line = own[-1] if own else paths[0]
        where = {"file": project.name(path), "line": line}
        raise InputError(Message("authoring.at_line", cause=cause, **where)) from error
