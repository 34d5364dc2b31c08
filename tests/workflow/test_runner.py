"""The shortcuts of a local build leave the rest of a user's Snakemake working."""

import os
import subprocess
import sys

SNAKEFILE = """
rule:
    output: "done"
    params: 1
    shell: "echo > {output}"
"""
# Snakemake imports every plugin that is installed, and the one for Slurm imports pandas.
PLUGIN = """
import pandas
from snakemake_interface_report_plugins.reporter import ReporterBase as Reporter
"""


def test_an_installed_plugin_may_import_pandas(tmp_path):
    (plugin := tmp_path / "snakemake_report_plugin_tables").mkdir()
    (plugin / "__init__.py").write_text(PLUGIN, encoding="utf-8")
    (tmp_path / "Snakefile").write_text(SNAKEFILE, encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "hozen.workflow.runner", "--cores", "1"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "done").exists()
