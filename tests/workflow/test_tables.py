import csv
import io

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hozen import InputError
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


@pytest.mark.parametrize(
    ("values", "kinds"),
    [
        (st.floats(), ["float64", "Float64", object]),
        (st.floats(width=32), ["float32"]),
        (st.integers(0, 200), ["int64", "uint8", "category", object]),
        (st.none() | st.integers(-(2**62), 2**62), ["Int64", object]),
        (st.none() | st.booleans(), ["boolean", object]),
        (st.none() | st.integers() | st.floats(allow_infinity=False), [object]),
        (
            st.none() | st.sampled_from(["a,b", 'a"b', "a\nb", "", "弁"]),
            ["str", "category", object],
        ),
        (st.none() | st.dates(), ["datetime64[s]", object]),
        (st.none() | st.datetimes(), ["datetime64[us]", "datetime64[us, UTC]", object]),
    ],
)
@given(data=st.data())
def test_cells_are_written_as_pandas_writes_them(values, kinds, data):
    cells, kind = data.draw(st.lists(values, max_size=4)), data.draw(st.sampled_from(kinds))
    frame = pd.DataFrame({"x": pd.Series(cells, dtype=kind)})
    assert to_csv(frame)[0] == frame.to_csv(index=False, lineterminator="\n")


def test_headings_that_would_read_alike_are_refused():
    with pytest.raises(InputError, match="2020"):
        to_csv(pd.DataFrame({2020: [1], "2020": [2]}))
