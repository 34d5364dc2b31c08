"""The renderer's own words, such as "Table 2.1" and "Contents"."""

from functools import cache

import yaml

from hozen.languages import Language
from hozen.paths import THEME


@cache
def wording(language: Language) -> dict[str, str]:
    phrases = yaml.safe_load((THEME / "words.yaml").read_text(encoding="utf-8"))
    return {key: phrase[language] for key, phrase in phrases.items()}
