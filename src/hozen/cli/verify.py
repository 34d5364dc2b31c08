"""`hozen verify`: does every output still match its inputs and code?"""

import argparse
from pathlib import Path

from hozen.cli.build import add_out_option
from hozen.workflow.verification import changes_since_build


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "plant", nargs="?", type=Path, metavar="PLANT", help="default: the folder that was built"
    )
    add_out_option(parser)


def run(args: argparse.Namespace) -> int:
    if changes := changes_since_build(args.out, args.plant):
        print("\n".join(changes))
        print(f"{args.out} is out of date. hozen build brings it up to date.")
        return 1
    print(f"Every output in {args.out} matches its inputs and code.")
    return 0
