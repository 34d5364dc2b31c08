"""`hozen tree` beside SCRAM on the Aralia trees: probability, cut-set count and importance.

Both are whole processes, timed by processor time. SCRAM is stopped as soon as it has reported its
count and probability, by when all its analysis is done, so it does not pay for listing cut sets.
"""

import json
import math
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from harness import HERE, Row, Unavailable

TREES = Path(os.environ.get("ARALIA", HERE.parents[1] / "shared/reference/trees/aralia"))
SCRAM_SECONDS, SCRAM_BYTES = 20, 4 * 10**9


def spent() -> float:
    times = os.times()
    return times.children_user + times.children_system


def run_hozen(tree: Path) -> tuple[tuple[int, float] | None, float]:
    start = spent()
    command = [sys.executable, "-m", "hozen", "tree", tree, "--json", "--time-limit", "3600"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if "too large" in done.stderr:
        return None, spent() - start
    done.check_returncode()
    fields = json.loads(done.stdout)
    return (fields["cut_sets"], fields["probability"]), spent() - start


def run_scram(tree: Path) -> tuple[tuple[int, float] | None, float]:
    start, answer = spent(), None
    limits = ["prlimit", f"--cpu={SCRAM_SECONDS}", f"--as={SCRAM_BYTES}", "--core=0"]
    # Its default would leave out cut sets above order 20.
    options = ["--bdd", "--probability", "1", "--importance", "1", "--limit-order", "1000"]
    with subprocess.Popen(
        [*limits, "scram", *options, tree], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as scram:
        for line in scram.stdout:
            if b"<sum-of-products" in line:
                found = dict(re.findall(rb'(\w+)="([^"]*)"', line))
                answer = int(found[b"products"]), float(found[b"probability"])
                break
        scram.kill()
    return answer, spent() - start


def compare() -> Iterator[Row]:
    if not (shutil.which("scram") and shutil.which("prlimit")):
        raise Unavailable("it needs the Debian packages scram and util-linux.")
    if not (trees := sorted(TREES.glob("*.xml"))):
        raise Unavailable("set ARALIA to a folder of the Aralia trees in Open-PSA XML.")
    both = []
    for tree in trees:
        (ours, seconds), (theirs, peer_seconds) = run_hozen(tree), run_scram(tree)
        if ours and theirs:
            assert ours[0] == theirs[0] and math.isclose(ours[1], theirs[1], rel_tol=1e-5), tree
            both.append((seconds, peer_seconds))
            yield Row(f"tree {tree.stem}", seconds, "scram", peer_seconds)
        else:
            peer = "scram: solved" if theirs else f"scram: no answer in {SCRAM_SECONDS} s and 4 GB"
            yield Row(f"tree {tree.stem}" + ("" if ours else " (refused)"), seconds, peer)
    ours, theirs = map(sum, zip(*both, strict=True))
    yield Row(f"the {len(both)} Aralia trees that both solve", ours, "scram", theirs, within=0.5)
