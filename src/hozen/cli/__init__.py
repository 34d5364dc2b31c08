"""The `hozen` command. Each subcommand is a module with `configure(parser)` and `run(args)`."""

from hozen.cli.dispatch import main

__all__ = ["main"]
