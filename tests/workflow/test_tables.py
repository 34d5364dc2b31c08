import csv
import io

import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from hozen.workflow.tables import from_csv, to_csv

AWKWARD = st.sampled_from(["", "NA", "nan", "001", "1.10", "=1+1", "'x", "-3.07", "a\nb", " "])
TEXT = AWKWARD | st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\0\r"))


def round_trip(frame, folder):
    text, types = to_csv(frame)
    (folder / "table.csv").write_bytes(text.encode())
    return from_csv(folder / "table.csv", types)


@given(
    st.lists(st.tuples(TEXT, st.floats(), st.integers(-(2**62), 2**62), st.booleans()), min_size=1)
)
def test_a_table_comes_back_as_it_was_written(tmp_path_factory, rows):
    frame = pd.DataFrame(rows, columns=["text", "real", "whole", "flag"])
    back = round_trip(frame, tmp_path_factory.getbasetemp())
    pd.testing.assert_frame_equal(back, frame, check_exact=True)


def test_a_carriage_return_does_not_end_a_row(tmp_path):
    assert list(round_trip(pd.DataFrame({"name": ["a\rb", "c"]}), tmp_path)["name"]) == [
        "a\nb",
        "c",
    ]


def test_an_empty_table_keeps_its_columns(tmp_path):
    frame = pd.DataFrame({"tag": ["a"], "rate": [0.1]}).iloc[:0]
    assert list(round_trip(frame, tmp_path)) == ["tag", "rate"]


def test_text_that_a_spreadsheet_would_run_is_guarded():
    text, _ = to_csv(pd.DataFrame({"name": ["=A1", "+x", "@SUM(1)", "-cmd", "-3.07", "valve"]}))
    cells = [row[0] for row in csv.reader(io.StringIO(text))]
    assert cells == ["name", "'=A1", "'+x", "'@SUM(1)", "'-cmd", "-3.07", "valve"]
