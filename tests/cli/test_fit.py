import csv
import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from hozen.cli import main

REFERENCE = [
    "ball_bearings",
    "bearing_cage",
    "generator_fans",
    "heat_exchanger",
    "nelson_cracks",
    "nist_censored",
    "power_transformer",
    "shock_absorber",
    "turbine_wheels",
]
HEAVY = "time,status,count|1,F,1|2,F,1|3,F,1|4,F,1|5,F,1|6,S,100"
LAST_FAILS = "time,status|13760,F|13467,S|12011,S|7798,S|7928,S"
NONE_FAIL = "time,status,count|1000,suspended,10"
TWELVE = "time|315|386|487|509|512|613|660|725|753|811|848|872"


@pytest.fixture
def fit(tmp_path, capsys):
    """Run the command on a path or on rows, and give its status, output and messages."""

    def run(source, *options):
        if isinstance(source, str):
            (tmp_path / "lives.csv").write_text(source.replace("|", "\n"), encoding="utf-8")
            source = tmp_path / "lives.csv"
        status = main(["fit", str(source), *map(str, options)])
        out, err = capsys.readouterr()
        return status, json.loads(out) if out and "--json" in options else out, err

    return run


@pytest.mark.parametrize("name", REFERENCE)
def test_published_data_match_survreg_or_lifelines(fit, shared, name):
    folder = shared / "reference" / "life"
    with (folder / "expected.csv").open(encoding="utf-8") as file:
        expected = next(row for row in csv.DictReader(file) if row["name"] == name)
    status, result, _ = fit(folder / f"{name}.csv", "--json")
    assert status == 0
    names = {name: name for name in ("shape", "scale", "loglik", "b10", "failures")}
    names |= {
        "shape_se": "se_shape",
        "scale_se": "se_scale",
        "b10_lower": "b10_lower95",
        "b10_upper": "b10_upper95",
    }
    for ours, theirs in names.items():
        assert result[ours] == pytest.approx(float(expected[theirs]), rel=1e-6), ours
    assert result["failures"] + result["suspensions"] == int(expected["n"])


def test_late_entry_is_not_ignored(fit, shared):
    _, result, _ = fit(shared / "reference" / "life" / "power_transformer.csv", "--json")
    assert result["shape"] == pytest.approx(3.466, abs=5e-4)  # lifelines; 4.119 without entry


def test_the_table_shows_the_estimates_and_how_the_file_was_read(fit):
    status, out, err = fit(HEAVY)
    assert status == 0
    for text in ("1.21554", "71.8322", "B10 life", "LR lower", '"F" means failed', "two-sided 95%"):
        assert text in out
    assert "few failures" in err


def test_options_name_the_columns_and_the_failure_code(fit):
    options = ("--column", "time=run", "--column", "status=code", "--failed", 2, "--shape", 1)
    assert fit("run,code|5,2|8,1", *options, "--json")[1]["scale"] == pytest.approx(13)


def test_lower_confidence_narrows_the_bounds(fit):
    wide, narrow = fit(HEAVY, "--json")[1], fit(HEAVY, "--json", "--confidence", 0.8)[1]
    for kind in ("b10", "b10_lr"):
        assert wide[f"{kind}_lower"] < narrow[f"{kind}_lower"] < wide["b10"]
        assert wide["b10"] < narrow[f"{kind}_upper"] < wide[f"{kind}_upper"]


@pytest.mark.parametrize("method", ["mle", "rank"])
def test_no_estimate_prints_no_number_and_points_to_shape(fit, method):
    status, out, err = fit(LAST_FAILS, "--method", method)
    assert (status, out) == (2, "")
    assert "--shape" in err
    assert ("no finite maximum" if method == "mle" else "two or more") in err
    assert fit(LAST_FAILS, "--method", method, "--shape", 2)[0] == 0


def test_an_assumed_shape_has_no_error_or_bounds(fit):
    _, result, _ = fit(LAST_FAILS, "--shape", 1, "--json")
    assert result["scale"] == pytest.approx(13760 + 13467 + 12011 + 7798 + 7928)
    assert (result["shape"], result["shape_se"], result["shape_lower"]) == (1, None, None)


def test_no_failures_give_a_bound_and_no_point_estimate(fit):
    status, result, _ = fit(NONE_FAIL, "--shape", 2, "--json")
    assert (status, result["scale"], result["b10"], result["failures"]) == (0, None, None, 0)
    assert result["scale_lower"] == pytest.approx(1827.04, abs=0.005)  # √(10 · 1000² / ln 20)
    assert "above 1827.04 with 95% confidence" in fit(NONE_FAIL, "--shape", 2)[1]
    status, out, err = fit(NONE_FAIL)
    assert (status, out, "--shape" in err) == (2, "", True)


@pytest.mark.parametrize(("regress", "shape"), [("y-on-x", "3.46073"), ("x-on-y", "3.53352")])
def test_rank_regression_names_its_convention(fit, regress, shape):
    options = ("--method", "rank", "--positions", "median", "--regress", regress)
    out, result = fit(TWELVE, *options)[1], fit(TWELVE, *options, "--json")[1]
    for text in (shape, regress.replace("-", " "), "Benard", "Tied failures"):
        assert text in out
    assert (result["regress"], result["positions"]) == (regress, "median")


@pytest.mark.parametrize("method", ["mle", "rank"])
def test_ties_do_not_depend_on_row_order_or_counts(fit, method):
    forms = ["time|1|1|2", "time|2|1|1", "time,count|2,1|1,2"]
    shapes = [fit(form, "--method", method, "--json")[1]["shape"] for form in forms]
    assert shapes == pytest.approx([shapes[0]] * 3, rel=1e-12)


@pytest.mark.parametrize(
    ("heading", "failures"), [("status", 3), ("event", 3), ("failed", 3), ("censored", 2)]
)
def test_the_name_of_a_flag_column_decides_its_meaning(fit, heading, failures):
    rows = f"time,{heading}|1,1|2,0|3,1|4,0|5,1"
    assert fit(rows, "--json")[1]["failures"] == failures
    assert f'"{int(heading != "censored")}" means failed' in fit(rows)[1]


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        (HEAVY.replace("time", "時間 ($x<b>)"), []),
        (TWELVE, ["--method", "rank"]),
        (NONE_FAIL, ["--shape", 2]),
        ("lower,upper,entry|0,2,0|2,4,1|3,3,0|5,,2|4,6,0", []),
    ],
)
def test_a_plot_is_a_picture_with_the_same_bytes_each_time(fit, tmp_path, rows, options):
    first, second = tmp_path / "first.svg", tmp_path / "second.svg"
    assert [fit(rows, *options, "--plot", path)[0] for path in (first, second)] == [0, 0]
    assert ElementTree.parse(first).getroot().tag.endswith("svg")
    assert first.read_bytes() == second.read_bytes()


@pytest.mark.parametrize(("suffix", "start"), [("PNG", b"\x89PNG"), ("pdf", b"%PDF")])
def test_the_suffix_chooses_the_picture_format(fit, tmp_path, suffix, start):
    fit(HEAVY, "--plot", tmp_path / f"paper.{suffix}")
    assert (tmp_path / f"paper.{suffix}").read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("time|5|-8", [], "row 3"),
        (HEAVY, ["--shape", "0"], "assumed shape"),
        (HEAVY, ["--shape", "nan"], "assumed shape"),
        (HEAVY, ["--shape", "1e300"], "assumed shape"),
        (HEAVY, ["--shape", "0.001"], "beyond the range"),
        (HEAVY, ["--shape", "0.001", "--method", "rank"], "beyond the range"),
        (NONE_FAIL, ["--shape", "0.001"], "beyond the range"),
        ("lower,upper|1,2|3,1e308", [], "row 3: the time is not between"),
        (HEAVY, ["--confidence", "95"], "--confidence"),
        (HEAVY, ["--column", "hours"], "FIELD=HEADING"),
        (HEAVY, ["--plot", "lives.csv"], ".svg"),
        (HEAVY, ["--plot", "no such folder/paper.svg"], "cannot be written"),
        ("lower,upper|1,2|3,4", ["--method", "rank"], "maximum likelihood"),
    ],
)
def test_input_to_fix_exits_with_2_and_prints_no_result(fit, rows, options, message):
    status, out, err = fit(rows, *options)
    assert (status, out) == (2, "")
    assert message in err


def test_a_fit_without_a_plot_imports_neither_pandas_nor_matplotlib(tmp_path):
    (tmp_path / "lives.csv").write_text(HEAVY.replace("|", "\n"), encoding="utf-8")
    code = (
        "import sys; from hozen.cli import main; "
        "sys.exit(main(['fit', sys.argv[1]]) or bool({'pandas', 'matplotlib'} & set(sys.modules)))"
    )
    assert (
        subprocess.run(
            [sys.executable, "-c", code, tmp_path / "lives.csv"], capture_output=True
        ).returncode
        == 0
    )
