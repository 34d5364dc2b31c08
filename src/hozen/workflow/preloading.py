"""What is imported once for all jobs, and forgotten again in a job if it has been edited."""

import os
import sys
from collections.abc import Iterator
from importlib import import_module, invalidate_caches
from pkgutil import walk_packages

from hozen.paths import PACKAGE, THEME, module_at

_FOR_PLANNING = ("hozen.authoring", "hozen.workflow.plan_job")
# In small pieces, since a plan may be asked for between any two.
_FOR_JOBS = (
    *("pyparsing", "PIL.Image", "matplotlib", "matplotlib.text", "matplotlib.axes"),
    *("matplotlib.figure", "matplotlib.backends.backend_svg", "scipy.special", "xlsxwriter"),
    *("fontTools.ttLib.tables.C_F_F_", "fontTools.ttLib.tables.otTables", "hozen.workflow.job"),
    *(f"hozen.workflow.stages.{stage}" for stage in ("analyse", "draw", "trace", "evidence")),
    *(f"hozen.workflow.stages.{stage}" for stage in ("audit", "assemble", "render", "publish")),
)


class Preloaded:
    """Imports what planning needs at once, and the rest with `load_more`.

    An author's modules are left to each job, as importing them may do anything.
    """

    def __init__(self, analyses: str) -> None:
        self._analyses, self._whole = analyses, True
        # Modules read these once, and keep them.
        kept = [*PACKAGE.rglob("*.toml"), THEME / "words.yaml", *(THEME / "word").rglob("*.*")]
        files = [(module_at(file), file) for file in PACKAGE.rglob("*.py")]
        files += [("hozen", file) for file in kept]
        self._stamps = {(name, str(file)): _stamp(str(file)) for name, file in files}
        self._loading = self._load()
        self.load_more()

    def load_more(self) -> bool:
        """Whether there was more."""
        try:
            return next(self._loading, False)
        except Exception:
            self._whole = False  # Each job then meets the fault itself, and reports it.
            return False

    def _load(self) -> Iterator[bool]:
        for module in _FOR_PLANNING:
            import_module(module)
        if self._analyses.startswith("hozen."):
            package = import_module(self._analyses)
            for found in walk_packages(package.__path__, f"{self._analyses}."):
                import_module(found.name)
        for module in _FOR_JOBS:
            yield True
            import_module(module)
        yield True
        import_module("hozen.exhibits.figure").warm_up()

    def forget_edited(self) -> None:
        """Nothing imports the analyses, so an edit of theirs spares the other modules."""
        edited = {
            name
            for (name, file), stamp in self._stamps.items()
            if name in sys.modules and _stamp(file) != stamp
        }
        if edited or not self._whole:
            own = _modules_of(self._analyses)
            for name in own if self._whole and edited <= set(own) else _modules_of("hozen"):
                del sys.modules[name]
            self._whole = False
        invalidate_caches()

    def is_unspoilt(self) -> bool:
        """False after an edit, and once an author's code has run: it may have changed anything."""
        package = self._analyses.partition(".")[0]
        return self._whole and (package == "hozen" or package not in sys.modules)


def _modules_of(package: str) -> list[str]:
    return [name for name in sys.modules if f"{name}.".startswith(f"{package}.")]


def _stamp(file: str) -> tuple[int, int]:
    try:
        status = os.stat(file)  # noqa: PTH116
    except OSError:
        return 0, 0
    return status.st_ctime_ns, status.st_size
