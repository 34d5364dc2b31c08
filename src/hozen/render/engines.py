"""Which engine renders a project: Quarto, or Pandoc and Typst from wheels."""

import shutil
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Literal

from hozen.languages import Language
from hozen.render import embedded, quarto

Format = Literal["html", "pdf"]


@dataclass(frozen=True)
class Engine:
    name: Literal["quarto", "embedded"]
    version: str


def resolve(choice: Literal["auto", "quarto", "embedded"]) -> Engine:
    """`auto` is Quarto where a recent enough one is on the PATH."""
    if choice == "quarto" or (choice == "auto" and quarto.is_usable()):
        return Engine("quarto", quarto.usable_version())
    parts = f"pypandoc-binary {version('pypandoc-binary')}, typst {version('typst')}"
    return Engine("embedded", parts)


def render(engine: Engine, sources: Path, language: Language, format: Format, out: Path) -> None:
    """Write report.pdf, or index.html with assets/ and figures/, leaving `sources` as it is."""
    module = quarto if engine.name == "quarto" else embedded
    out.mkdir(parents=True, exist_ok=True)
    if format == "pdf":
        (out / "report.pdf").write_bytes(module.pdf(sources, language))
        return
    (out / "index.html").write_bytes(module.html(sources, language))
    for folder in ("assets", "figures"):
        if (sources / folder).is_dir():
            shutil.copytree(sources / folder, out / folder, dirs_exist_ok=True)
