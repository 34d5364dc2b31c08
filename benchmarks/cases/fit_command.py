"""`hozen fit` on a small file, as a whole process, beside the imports that a script would need."""

import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from harness import Row, timed_command
from scipy.stats import CensoredData, weibull_min

IMPORTS = "import pandas, scipy.optimize"


def compare() -> Iterator[Row]:
    times = np.minimum(400 * np.random.default_rng(1).weibull(2, 40), 500)
    rows = [f"{time},{'failed' if time < 500 else 'suspended'}" for time in times]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "lives.csv"
        file.write_text("\n".join(["time,status", *rows]), encoding="utf-8")
        output, ours = timed_command(sys.executable, "-m", "hozen", "fit", file, "--json")
    _, theirs = timed_command(sys.executable, "-c", IMPORTS)
    shape, _, scale = weibull_min.fit(CensoredData.right_censored(times, times == 500), floc=0)
    fit = json.loads(output)
    np.testing.assert_allclose([fit["shape"], fit["scale"]], [shape, scale], rtol=1e-4)
    yield Row("`hozen fit`, 40 rows, whole process", ours, f"`{IMPORTS}`", theirs, within=1.5)
