"""Exhibits that two papers share. They are made once, and listed under both ids."""

from hozen.records.transcribed import Data

ALIASES = Data("study/aliases.csv", {"id": str, "same_as": str}, key=["id"])
