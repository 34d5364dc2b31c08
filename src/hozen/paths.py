"""Where the files that ship with hozen are, in a checkout or in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
HOME = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
SNAKEFILE = HOME / "Snakefile"
DATA = HOME / "data"
REPORT = HOME / "report"
LABELS = REPORT / "labels"
THEME = REPORT / "theme"
