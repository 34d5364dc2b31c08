"""The file that a command's --plot names."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from hozen.errors import InputError

if TYPE_CHECKING:
    from hozen.exhibits.figure import Canvas

_FORMATS = ("svg", "png", "pdf")


def check_plot_file(path: Path, inputs: Sequence[Path], inputs_are: str) -> None:
    if _format(path) not in _FORMATS:
        raise InputError(f"--plot {path}: end the name in .svg, .png or .pdf.")
    if path.resolve() in [each.resolve() for each in inputs]:
        raise InputError(f"--plot {path}: that is {inputs_are}. Choose another name.")


def write_plot_file(path: Path, canvas: "Canvas") -> None:
    picture = canvas.save(_format(path))
    try:
        path.write_bytes(picture)
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError, PermissionError) as error:
        raise InputError(f"--plot {path}: cannot be written ({error.strerror}).") from None


def _format(path: Path) -> str:
    return path.suffix[1:].lower()
