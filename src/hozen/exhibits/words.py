"""Label files: every word of a table, figure or caption, in both languages side by side."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from hozen.errors import InputError
from hozen.languages import Language
from hozen.paths import LABELS
from hozen.records.settings import read_settings


class Phrase(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    ja: str
    en: str

    def text(self, language: Language) -> str:
        return (self.ja if language == "ja" else self.en).rstrip("\n")


class Cause(Phrase):
    """Why the named ledger items differ.

    Items may be patterns with `*`. Then `count` says how many differences they explain, so that
    a pattern cannot quietly absorb a new one.
    """

    items: list[str]
    count: int | None = None


class ExhibitLabels(BaseModel):
    model_config = ConfigDict(extra="forbid")

    caption: Phrase
    alt: Phrase | None = None
    note: Phrase | None = None
    causes: list[Cause] = []


class LabelFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    words: dict[str, Phrase] = {}
    exhibits: dict[str, ExhibitLabels] = {}
    # The Japanese names of ledger items, whose English names are their keys.
    items: dict[str, str] = {}


def label_path(name: str) -> Path:
    return LABELS / f"{name}.yaml"


def read_labels(name: str) -> LabelFile:
    return read_settings(label_path(name), LabelFile, shown_as=f"report/labels/{name}.yaml")


class Words:
    """The labels of some files in one language: `words("key", field=value)`."""

    def __init__(self, names: Sequence[str], language: Language) -> None:
        self.language = language
        self._first = names[0]
        files = [read_labels(name) for name in reversed(names)]
        self._phrases = {key: phrase for file in files for key, phrase in file.words.items()}
        self._exhibits = {key: labels for file in files for key, labels in file.exhibits.items()}

    def __call__(self, key: str, /, **fields: object) -> str:
        if key not in self._phrases:
            raise self.missing(f'"{key}" under words')
        text = self._phrases[key].text(self.language)
        return text.format(**fields) if fields else text

    def listed(self, texts: Iterable[str]) -> str:
        return self("list_separator").join(texts) or self("none")

    def exhibit(self, id: str) -> ExhibitLabels:
        if id not in self._exhibits:
            raise self.missing(f'"{id}" under exhibits')
        return self._exhibits[id]

    def missing(self, what: str) -> InputError:
        return InputError(
            f"report/labels/{self._first}.yaml: a translation is missing. "
            f"Add {what}, with ja and en."
        )

    def unknown_quote(self, id: str, name: str) -> InputError:
        return InputError(
            f"report/labels/{self._first}.yaml: {id} cites {{{name}}}, which it does not quote."
        )
