"""A formula that Pandoc cannot read is an error, though Pandoc only warns and prints its TeX."""

import re

from hozen.errors import InputError
from hozen.languages import Language

_WARNING = re.compile(r"Could not convert TeX math (.*?), rendering as TeX", re.DOTALL)


def require_mathematics(pandoc_messages: str, language: Language) -> None:
    if formulas := _WARNING.findall(pandoc_messages):
        listed = "\n".join(f"  {' '.join(formula.split())}" for formula in formulas)
        raise InputError(
            f"report/{language}: these formulas cannot be read. Check their commands and braces.\n"
            + listed
        )
