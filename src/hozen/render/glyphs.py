"""What the bundled fonts can show, how wide it is, and subsets of them for one document."""

import io
import logging
import re
import string
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path

import uharfbuzz as harfbuzz

from hozen import fonts
from hozen.messages import Message

# In the order in which the theme falls back on them.
TEXT_FONTS = (fonts.SANS, fonts.FALLBACK, fonts.MATH, fonts.SANS_BOLD)
# What the engines add by themselves: quotation marks, dashes, bullets, leaders.
TYPOGRAPHY = string.printable + "\u00a0\u00ad‐–—‘’“”•‣…−·×±▲▼↩⋮✓□\u2002"
# The engines turn TeX's names into characters, so mathematics gets whole blocks: Latin, accents,
# Greek, punctuation, letterlike signs, arrows, operators, brackets, and mathematical alphabets.
MATH_BLOCKS = (
    range(0x20, 0x400),
    range(0x2000, 0x2400),
    range(0x27C0, 0x2800),
    range(0x1D400, 0x1D4D0),
    range(0x1D538, 0x1D56C),
    range(0x1D6A4, 0x1D756),
    range(0x1D7CE, 0x1D7D8),
)
_MATH_FEATURES = (b"ssty", b"dtls")
_LICENCE_NAMES = {13, 14, 16, 17}
# What joins or varies a character goes with it.
_ATTACHED = r"[\u200d\ufe00-\ufe0f\U000e0020-\U000e01ef]*"
_log = logging.getLogger(__name__)


@cache
def _font(path: Path) -> harfbuzz.Font:
    return harfbuzz.Font(harfbuzz.Face(harfbuzz.Blob(path.read_bytes())))


def _is_invisible(character: str) -> bool:
    return (
        character in "\t\n\r"
        or unicodedata.category(character) == "Cf"
        or unicodedata.name(character, "").startswith("VARIATION SELECTOR")
    )


@cache
def font_of(character: str) -> Path | None:
    """The first font that has the character."""
    if unicodedata.category(character) in ("Cc", "Co", "Cs"):
        return None
    return next((p for p in TEXT_FONTS if _font(p).get_nominal_glyph(ord(character))), None)


def missing_glyphs(characters: Iterable[str]) -> list[str]:
    """Those that a reader would see as empty boxes, or not at all."""
    return sorted(c for c in set(characters) if not font_of(c) and not _is_invisible(c))


def shown_character(character: str) -> str:
    return f'"{character}" ' * character.isprintable() + f"(U+{ord(character):04X})"


def with_placeholders(text: str, missing: Iterable[str]) -> str:
    """The code stays beside the box, so that two names that differ still do."""
    for character in missing:
        if character in text:
            text = re.sub(re.escape(character) + _ATTACHED, f"□[U+{ord(character):04X}]", text)
    return text


def warn_of_glyphs(missing: Iterable[str], where: str) -> None:
    for character in missing:
        shown, placeholder = shown_character(character), with_placeholders(character, character)
        _log.warning(Message("render.no_glyph", where=where, character=shown, shown=placeholder))


def showable(text: str, where: str) -> str:
    """Text from data, with a placeholder and a warning for each character that no font has."""
    missing = missing_glyphs(text)
    warn_of_glyphs(missing, where)
    return with_placeholders(text, missing)


@cache
def _advance(character: str) -> float:
    path = font_of(character)
    if path is None:
        return 0
    font = _font(path)
    return font.get_glyph_h_advance(font.get_nominal_glyph(ord(character))) / font.face.upem


def width(text: str) -> float:
    """The width of one line in the tables' font, in ems."""
    return sum(map(_advance, text))


def covered(path: Path, characters: Iterable[str]) -> frozenset[str]:
    """Those of the characters that the font has."""
    font = _font(path)
    return frozenset(c for c in characters if font.get_nominal_glyph(ord(c)) or _is_invisible(c))


@lru_cache(maxsize=32)
def subset(path: Path, characters: frozenset[str]) -> bytes:
    """An OpenType font with only these characters and, for the mathematical font, its blocks."""
    plan = harfbuzz.SubsetInput()
    plan.unicode_set.update({ord(character) for character in chain(characters, TYPOGRAPHY)})
    if path == fonts.MATH:
        plan.unicode_set.update(set(chain(*MATH_BLOCKS)))
        # Script-sized primes and dotless letters, which a subset would drop.
        plan.layout_feature_tag_set.update({int.from_bytes(tag) for tag in _MATH_FEATURES})
    plan.name_id_set.update(_LICENCE_NAMES)
    plan.flags = harfbuzz.SubsetFlags.NO_HINTING
    return harfbuzz.subset(_font(path).face, plan).blob.data


@lru_cache(maxsize=32)
def as_woff(font: bytes) -> bytes:
    # Imported here, so that a PDF does not pay for it.
    from fontTools.ttLib import TTFont

    packed = TTFont(io.BytesIO(font), lazy=True, recalcBBoxes=False, recalcTimestamp=False)
    packed.flavor = "woff"
    buffer = io.BytesIO()
    packed.save(buffer, reorderTables=None)  # Reordering would compress each table twice.
    return buffer.getvalue()
