"""Which jobs share a process. The calls go to a copy of hozen whose job only follows orders."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from hozen.paths import PACKAGE
from hozen.workflow import workers

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks its jobs"),
    pytest.mark.xdist_group("workers"),
]

JOB = """
import os
def main(order):
    print(os.getpid(), flush=True)
    exec(order)
"""


class Pool:
    def __init__(self, folder, address):
        self.folder, self._address = folder, address

    def start(self, order):
        command = [*workers.starter(self._address), order]
        return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def run(self, order="pass", status=0):
        """The process that ran it, and what else it printed."""
        with self.start(order) as call:
            printed, errors = call.communicate()
        assert call.returncode == status, errors
        return printed.split()


@contextmanager
def serving(folder):
    shutil.copytree(PACKAGE, folder / "hozen")
    (folder / "hozen/workflow/job.py").write_text(JOB, encoding="utf-8")
    (folder / "hozen/late.py").write_text("VALUE = 'old'", encoding="utf-8")
    (folder / "analyses.py").write_text("import pandas\npandas.spoilt = 1", encoding="utf-8")
    with workers.serving(folder, os.environ | {"PYTHONPATH": str(folder)}, "analyses") as address:
        if not address:
            pytest.skip("the temporary folder's path is too long for a socket")
        yield Pool(folder, address)


@pytest.fixture(scope="module")
def pool(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("pool")) as pool:
        yield pool


def test_a_process_takes_one_job_after_another_and_each_has_its_own_streams(pool):
    first, second = pool.run("print('one')"), pool.run("print('two')")
    assert [first, second] == [[first[0], "one"], [first[0], "two"]]


def test_unseeded_numbers_differ_from_job_to_job_even_after_a_seed(pool):
    order = "import numpy; print(numpy.random.random()); numpy.random.seed(1)"
    assert len({pool.run(order)[1] for _ in range(3)}) == 3


@pytest.mark.parametrize(
    ("order", "status"),
    [
        ("import analyses", 0),
        ("kept = b'x' * 400_000_000", 0),
        ("raise SystemExit(2)", 2),
        ("1 / 0", 1),
        ("os.kill(os.getpid(), 9)", 1),
    ],
)
def test_no_job_follows_an_authors_code_a_large_job_or_a_failure(pool, order, status):
    [before] = pool.run(order, status)
    after, spoilt = pool.run("import pandas; print(hasattr(pandas, 'spoilt'))")
    assert after != before
    assert spoilt == "False"


def test_a_cancelled_job_ends_and_the_job_beside_it_does_not(pool):
    waiting = "import time\nwhile not os.path.exists('go'): time.sleep(0.01)"
    with pool.start(waiting) as cancelled, pool.start(waiting) as beside:
        process = int(cancelled.stdout.readline())
        assert int(beside.stdout.readline()) != process
        cancelled.kill()
        # Its end of the pipe closes only with the process.
        assert cancelled.stdout.read() == ""
        (pool.folder / "go").touch()
    assert beside.returncode == 0


def test_few_processes_stay_after_many_jobs_side_by_side(pool):
    calls = [
        pool.start("import time\nwhile not os.path.exists('all'): time.sleep(0.01)")
        for _ in range(8)
    ]
    processes = {int(call.stdout.readline()) for call in calls}
    (pool.folder / "all").touch()
    assert [call.communicate()[1] for call in calls] == [""] * len(processes)
    pool.run()
    assert sum(Path(f"/proc/{process}").exists() for process in processes) == 3


def test_an_edit_counts_in_a_module_that_an_earlier_job_imported(tmp_path):
    order = "from hozen import late; print(late.VALUE)"
    with serving(tmp_path) as pool:
        assert pool.run(order)[1] == "old"
        (tmp_path / "hozen/late.py").write_text("VALUE = 'newer'", encoding="utf-8")
        assert pool.run(order)[1] == "newer"
