"""What the label files say about the ledger: causes of differences, and items in Japanese."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from hozen.errors import InputError
from hozen.exhibits.words import Cause, read_labels
from hozen.paths import LABELS

Causes = Mapping[str, Sequence[Cause]]
# A tag or a number, which is the same in both languages.
_CODE = re.compile(r"[^\s,]*\d[^\s,]*")


@dataclass(frozen=True)
class LedgerLabels:
    causes: Causes
    items: Mapping[str, str]

    def japanese(self, item: str) -> str:
        """The item's name from the label whose key has `#` for each of its tags and numbers."""
        key = _CODE.sub("#", item)
        if key not in self.items:
            raise InputError(
                f'A translation is missing for the ledger\'s item "{item}". '
                f'Add "{key}" under items in the labels of its section.'
            )
        return self.items[key].format(*_CODE.findall(item))


class _LabelFiles:
    """The label files of all papers, as a step's input."""

    def files(self, root: Path) -> Sequence[Path]:
        papers = sorted(LABELS.glob("*/[!.]*.yaml"))
        return [path for path in papers if path.parent.name != "plant"]

    def load(self, root: Path) -> LedgerLabels:
        files = [read_labels(f"{path.parent.name}/{path.stem}") for path in self.files(root)]
        return LedgerLabels(
            causes={id: labels.causes for file in files for id, labels in file.exhibits.items()},
            items={key: name for file in files for key, name in file.items.items()},
        )


LEDGER_LABELS = _LabelFiles()
