"""The style sheet, the script and the fonts that a document needs beside it."""

import json
import shutil
from pathlib import Path

from hozen import fonts
from hozen.languages import LANGUAGES
from hozen.paths import THEME
from hozen.render.glyphs import as_woff, require_glyphs, subset
from hozen.render.wording import wording

_SHARED_FONTS = {
    "sans": fonts.SANS,
    "sans-bold": fonts.SANS_BOLD,
    "math": fonts.MATH,
    "mono": fonts.MONO,
    "fallback": fonts.FALLBACK,
}


def write_assets(folder: Path, text: str, *, strict: bool = True) -> None:
    """Write report.css, report.js and fonts that cover `text` straight into `folder`.

    Unless `strict`, a character that no bundled font has is left to the reader's own fonts.
    """
    if strict:
        require_glyphs(text, "A page of the report")
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(THEME / "report.css", folder / "report.css")
    script = (THEME / "report.js").read_text(encoding="utf-8")
    (folder / "report.js").write_bytes(f"const WORDS = {_all_words()};\n{script}".encode())
    characters = set(text + _all_words())
    for name, path in _SHARED_FONTS.items():
        (folder / f"{name}.woff").write_bytes(as_woff(subset(path, characters)))


def write_print_fonts(folder: Path, text: str) -> None:
    """Write the fonts of the PDF. Subsets keep the project small and quick to load."""
    folder.mkdir(parents=True, exist_ok=True)
    characters = set(text + _all_words())
    for name, path in {**_SHARED_FONTS, "serif": fonts.SERIF}.items():
        (folder / name).with_suffix(path.suffix).write_bytes(subset(path, characters))


def _all_words() -> str:
    return json.dumps({language: wording(language) for language in LANGUAGES}, ensure_ascii=False)
