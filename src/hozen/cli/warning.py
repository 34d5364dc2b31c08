"""Warnings go to standard error, under the command's name."""

import sys


def warn(command: str, *lines: str) -> None:
    for line in lines:
        print(f"hozen {command}: {line}", file=sys.stderr)
