"""`hozen build`: the study, or the assessment of a plant."""

import argparse
import os
from pathlib import Path
from typing import get_args

from hozen.errors import InputError
from hozen.languages import LANGUAGES
from hozen.workflow import layout
from hozen.workflow.folder import claim
from hozen.workflow.launch import launch
from hozen.workflow.plan import EngineChoice, make_request, read_plan
from hozen.workflow.rule_files import closing_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Arguments after -- go to Snakemake."
    parser.add_argument("plant", nargs="?", type=Path, metavar="PLANT", help="a plant's folder")
    add_out_option(parser)
    parser.add_argument("--lang", choices=LANGUAGES, help="only this language")
    parser.add_argument("--format", choices=list(layout.DOCUMENTS), help="only this format")
    parser.add_argument(
        "--engine",
        choices=get_args(EngineChoice),
        default="auto",
        help="auto is Quarto where it is installed",
    )
    parser.add_argument("--cores", type=int, metavar="N", help="jobs at once (default: all cores)")


def add_out_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path("results"), metavar="DIR", help="default: results"
    )


def run(args: argparse.Namespace) -> int:
    if args.cores is not None and args.cores < 1:
        raise InputError("--cores must be at least 1.")
    if args.plant and not args.plant.is_dir():
        raise InputError(f"{args.plant} is not a folder. hozen new makes an example plant.")
    out = args.out.resolve()
    # A build clears the locks in .snakemake, so it must not be another workflow's.
    claim(out, [*layout.RESERVED, ".snakemake"])
    request = make_request(args.plant, args.lang, args.format, args.engine)
    launch(out, request, args.cores or os.cpu_count() or 1, args.passed_on)
    if not args.passed_on and (plan := read_plan(out)):
        print(closing_lines(plan, args.out))
    return 0
