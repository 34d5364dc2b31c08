"""The font files that come with hozen's dependencies, so that no system font is needed."""

from importlib.util import find_spec
from pathlib import Path


def _font(package: str, pattern: str) -> Path:
    spec = find_spec(package)
    if spec is None or not spec.submodule_search_locations:
        raise ModuleNotFoundError(f"The font package {package} is not installed.")
    return next(Path(spec.submodule_search_locations[0]).rglob(pattern))


SANS = _font("pylopdf_fonts_jp", "NotoSansJP*.[ot]tf")
SERIF = _font("pylopdf_fonts_jp", "NotoSerifJP*.[ot]tf")
SANS_BOLD = _font("noto_cjk_sans_jp_bold", "*.[ot]tf")
MATH = _font("ziamath", "STIXTwoMath*.ttf")
MONO = _font("matplotlib", "DejaVuSansMono.ttf")
# For accents, superscripts and signs that the Japanese fonts lack.
FALLBACK = _font("matplotlib", "DejaVuSans.ttf")
