import inspect
import sys
import types

import numpy as np
import pytest

from hozen.audit.watch import calls
from hozen.errors import BuildError
from hozen.exhibits.section import Section
from hozen.life import adjusted_ranks
from hozen.paths import DATA
from hozen.records.transcribed import Data
from hozen.workflow.discovery import plan_steps
from hozen.workflow.imports import imported_files
from hozen.workflow.plan import Job, Plan, Request
from hozen.workflow.stages import analyse


def test_an_analysis_cannot_read_a_file_that_it_has_not_declared(tmp_path, monkeypatch):
    """Every analysis of every build runs under this guard."""
    section = Section()

    @section.result("sly", declared=Data("study/aliases.csv", {"id": str}))
    def sly(declared):
        (DATA / "study" / "unavailable.csv").read_bytes()
        return declared

    monkeypatch.setitem(sys.modules, "sly", types.SimpleNamespace(section=section))
    plan = Plan("", Request(), {}, {}, plan_steps({"sly": section}, Request()), {})
    job = Job("analyse_sly", "analyse", "", [], [], options={"section": "sly"})
    with pytest.raises(BuildError, match=r"sly opened .*unavailable\.csv, which it has not"):
        analyse.run(job, plan, tmp_path)


def test_the_functions_that_ran_are_recorded_with_their_lines():
    with calls() as called:
        adjusted_ranks(np.array([True, False, True]))
    lines, first = inspect.getsourcelines(adjusted_ranks)
    assert {
        "name": "adjusted_ranks",
        "file": "src/hozen/life/ranks.py",
        "first_line": first,
        "last_line": first + len(lines) - 1,
    } in called


def test_imports_are_followed_through_packages_and_into_functions():
    names = {path.name for path in imported_files("hozen.exhibits.drawing")}
    assert {"drawing.py", "words.py", "errors.py", "workbook.py"} <= names
    assert "mle.py" not in names
