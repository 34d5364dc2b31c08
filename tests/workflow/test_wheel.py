"""hozen as a user installs it: from a wheel, with the newest dependencies, elsewhere."""

import os
import subprocess
import sys

import pytest

from hozen.paths import HOME

pytestmark = pytest.mark.wheel


def run(*command, cwd=None):
    outside = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=outside, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_an_installed_wheel_builds_both_reports_and_writes_nothing_into_itself(
    tmp_path, visible_files
):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=HOME)
    environment = tmp_path / "新しい 環境"
    run(sys.executable, "-m", "venv", environment)
    scripts = environment / ("Scripts" if os.name == "nt" else "bin")
    run(scripts / "python", "-m", "pip", "install", "--quiet", *tmp_path.glob("*.whl"))
    package = next(environment.glob("**/site-packages/hozen"))
    installed = visible_files(package)

    work = tmp_path / "保全 報告"
    work.mkdir()
    run(scripts / "hozen", "new", "第1 工場", cwd=work)
    for plant, out in (([], "results"), (["第1 工場"], "工場の 結果")):
        said = run(scripts / "hozen", "build", *plant, "--out", out, cwd=work)
        for name in ("ja/index.html", "ja/report.pdf", "en/index.html", "en/report.pdf"):
            assert (work / out / "report" / name).stat().st_size > 10_000
        assert "report.pdf" in said
        run(scripts / "hozen", "verify", *plant, "--out", out, cwd=work)
    assert visible_files(package) == installed
