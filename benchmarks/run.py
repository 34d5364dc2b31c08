"""Run the benchmarks in cases/, and print a Markdown table of the results.

A case is one file. Its `compare()` checks that both sides agree and yields `harness.Row`s; its
optional `PEERS` lists the packages that `harness.timed_apart` needs.
"""

import argparse
import importlib
import os
import platform
import re
import sys
import traceback
from importlib.metadata import version
from pathlib import Path

from harness import HERE, Row, Unavailable, install_peers
from tabulate import tabulate

HEADER = ("work", "hozen", "beside", "its time", "ratio", "target", "met")


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{digits(seconds / size)} {unit}"
    return f"{digits(seconds * 1e9)} ns"


def digits(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def cells(row: Row) -> list[str]:
    theirs = ratio = target = ""
    met = None
    if row.theirs is not None:
        theirs, share = duration(row.theirs), row.ours / row.theirs
        as_share = row.within is not None or share > 1
        ratio = f"{digits(share)} × its time" if as_share else f"{digits(1 / share)} × faster"
        if row.faster is not None:
            target, met = f"≥ {digits(row.faster)} ×", 1 / share >= row.faster
        elif row.within is not None:
            target, met = f"≤ {digits(row.within)} ×", share <= row.within
    if row.under is not None:
        target, met = f"≤ {duration(row.under)}", row.ours <= row.under
    verdict = {None: "", True: "yes", False: "**no**"}[met]
    return [row.work, duration(row.ours), row.beside, theirs, ratio, target, verdict]


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    text = info.read_text(encoding="utf-8") if info.exists() else ""
    models = re.findall(r"model name\s*: (.+)", text)
    return (
        f"{models[0] if models else platform.processor()} ({platform.machine()}), "
        f"{os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}, "
        f"numpy {version('numpy')}, scipy {version('scipy')}."
    )


def main() -> int:
    known = sorted(path.stem for path in (HERE / "cases").glob("[!_]*.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(known)}")
    names = parser.parse_args().names or known
    if unknown := [name for name in names if name not in known]:
        parser.error(f"no benchmark is named {unknown[0]}. Choose from {', '.join(known)}.")
    rows: list[Row] = []
    peers: set[str] = set()
    notes, failed = [], False
    for name in names:
        print(f"Timing {name}", file=sys.stderr)
        try:
            case = importlib.import_module(f"cases.{name}")
            if wanted := getattr(case, "PEERS", ()):
                install_peers(wanted)
                peers.update(wanted)
            rows += list(case.compare())
        except Unavailable as reason:
            notes.append(f"{name} was not run: {reason}")
        except Exception:
            # One disagreement should not cost the other cases' results.
            traceback.print_exc()
            notes.append(f"{name} failed.")
            failed = True
    print(tabulate(map(cells, rows), HEADER, "github", disable_numparse=True))
    if peers:
        notes.append(f"Peers: {', '.join(sorted(peers))}.")
    print("", hardware(), *notes, sep="\n")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
