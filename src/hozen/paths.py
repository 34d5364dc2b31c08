"""Where the files that ship with hozen are, in a checkout or in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# The folder of the five-paper study, and of the Snakefile.
HOME = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
SNAKEFILE = HOME / "Snakefile"
DATA = HOME / "data"
# What every project may use.
SHARED_LABELS = PACKAGE / "exhibits" / "labels"
SHARED_TEXTS = PACKAGE / "render" / "texts"
THEME = PACKAGE / "render" / "theme"


def module_at(file: Path) -> str:
    """The name of one of hozen's own modules."""
    parts = file.relative_to(PACKAGE).with_suffix("").parts
    return ".".join(["hozen", *parts]).removesuffix(".__init__")
