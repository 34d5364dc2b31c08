"""Where the evidence stands inside the report's folder, which can be zipped and sent whole."""

import re
from pathlib import PurePosixPath

from hozen.audit.watch import Function


def input_copy(name: str) -> str:
    """A plant's settings may name a file above its folder; the copy stays inside ours."""
    return "inputs/" + "/".join(re.sub(r"^\.+", "_", part) for part in name.split("/"))


def table_copy(csv: str) -> str:
    return csv if not csv.startswith(".") else f"steps/{PurePosixPath(csv).name}"


def code_page(file: str) -> str:
    return f"code/{file.removeprefix('src/').replace('/', '.')}.html"


def code_anchor(function: Function) -> str:
    return f"L-{function['first_line']}"
