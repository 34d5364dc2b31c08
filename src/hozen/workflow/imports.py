"""Which of hozen's own source files a module imports, so that jobs can declare them."""

import ast
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from hozen.paths import PACKAGE


def imported_files(*modules: str) -> set[Path]:
    """The modules' files and all that they can import, inside functions too."""
    found: dict[str, Path] = {}
    waiting = list(modules)
    while waiting:
        module = waiting.pop()
        if module not in found and (file := _file(module)):
            found[module] = file
            waiting += [module.rpartition(".")[0], *_imports(module, file)]
    return set(found.values())


@cache
def _file(module: str) -> Path | None:
    top, *rest = module.split(".")
    if top != "hozen":
        return None
    base = PACKAGE.joinpath(*rest)
    candidates = (base / "__init__.py", base.with_suffix(".py"))
    # By listing, as `from hozen.life import Weibull` must not find weibull.py on Windows or macOS.
    return next((file for file in candidates if str(file) in _python_files()), None)


@cache
def _python_files() -> set[str]:
    return {str(file) for file in PACKAGE.rglob("*.py")}


@cache
def _imports(module: str, file: Path) -> list[str]:
    package = (module if file.name == "__init__.py" else module.rpartition(".")[0]).split(".")
    names = []
    for node in _statements(ast.parse(file.read_bytes(), file)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            above = package[: len(package) + 1 - node.level] if node.level else []
            base = ".".join([*above, *filter(None, [node.module])])
            names += [base, *(f"{base}.{alias.name}" for alias in node.names)]
    return names


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """Every statement that can run."""
    for child in ast.iter_child_nodes(node):
        types_only = isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING"
        if not types_only and not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)
