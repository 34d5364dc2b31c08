"""data/kiritani against itself, and against the thesis's text where that is at hand."""

import re

import pandas as pd
import pytest

from hozen.paths import DATA


def read(name):
    return pd.read_csv(DATA / "kiritani" / name, comment="#", dtype=str, keep_default_na=False)


@pytest.fixture(scope="module")
def components():
    return read("components.csv").set_index("id")


@pytest.fixture(scope="module")
def text(shared):
    return (shared / "papers" / "kiritani-2011.txt").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def table(text):
    """The rows of a table of the text, without headings and with our corrections applied."""

    def rows_of(number):
        body = re.split(rf"^Table {number} .*\n", text, flags=re.MULTILINE)[1]
        body = re.split(r"^(?:Table |#|Fig)", body, flags=re.MULTILINE)[0]
        heading, *rows = (line.split("\t") for line in body.split("\n") if "\t" in line)
        rows = [row for row in rows if row[0] != heading[0]]
        for fix in read("corrections.csv").itertuples():
            if fix.field in ("name", "tag"):
                column = -1 if number == "4-1" else ("name", "tag").index(fix.field)
                for place in re.findall(rf"{number}:(\d+)", fix.places):
                    row = rows[int(place) - 1]
                    assert fix.read in row[column], fix
                    row[column] = row[column].replace(fix.read, fix.corrected)
        return rows

    return rows_of


def named(frame, components):
    return components[["name_ja", "tag"]].join(frame.set_index("id"), how="right").values.tolist()


@pytest.mark.parametrize(("number", "rows"), [("A-1", 458), ("5-3", 46)])
def test_consequence_listing_is_the_text_with_our_corrections(table, components, number, rows):
    ours = read("event_ranks.csv").merge(read("printed/overall_consequence.csv"))
    assert len(table(number)) == rows
    assert named(ours, components)[:rows] == table(number)


@pytest.mark.parametrize(("number", "rows"), [("B-1", 202), ("5-5", 51), ("4-6", 30)])
def test_risk_listing_is_the_text_with_our_corrections(table, components, number, rows):
    ours = read("printed/risk_listing.csv").replace({"risk": {"low": "低", "medium": "中"}})
    theirs = table(number)
    assert len(theirs) == rows
    assert [row[: len(theirs[0])] for row in named(ours, components)[:rows]] == theirs


def test_small_tables_are_the_text(table, components):
    assert read("valve_records.csv").values.tolist() == table("4-3")
    assert read("example_times.csv")["time"].tolist() == [row[1] for row in table("2-1")]
    assert read("coefficients.csv").drop(columns="kind_en").values.tolist() == table("5-2")
    assert [[row[0], row[2]] for row in named(read("joints.csv"), components)] == table("4-2")


def test_types_and_faults_are_the_text(table):
    rows = table("4-1")
    types = read("component_types.csv")[["name_ja", "count"]]
    assert types.values.tolist() == [row[:2] for row in rows if row[0]]
    modes = read("failure_modes.csv")
    assert modes["mode_ja"].tolist() == [row[2] for row in rows if row[2]]
    faults = [fault for seen in modes["seen_ja"] if seen for fault in seen.split("／")]
    assert faults == [row[3] for row in rows if row[3]]


def test_printed_counts_are_the_text(text):
    ages = read("printed/lives_by_age.csv")
    assert "\t".join(ages["failures"]) in text and "\t".join(ages["suspensions"]) in text
    for (_, rank), row in read("printed/matrix_counts.csv").groupby(["pattern", "failure_rank"]):
        assert "\t".join([rank, *row["count"]]) + "\n" in text


def test_the_component_list_has_the_counts_of_table_4_1(components):
    printed = read("component_types.csv").set_index("type")["count"].astype(int)
    assert components["type"].value_counts().to_dict() == printed.to_dict()


def test_tags_are_unique_and_names_are_in_both_languages(components):
    tags = components["tag"]
    assert (tags == "").sum() == 87  # Kiritani 2011, Table A-1
    assert tags[tags != ""].is_unique
    assert components["name_en"].str.fullmatch(r"[ -~]+").all()
    assert (components.groupby("name_ja")["name_en"].nunique() == 1).all()


def test_no_misread_word_is_left(components):
    misread = (
        "パーシ|パーツ|バージ|ハーン|タイヤ|ホルト|ヘルト|ハイパス|バント|ホート|カス|受人|と出|Ghe"
    )
    assert not components["name_ja"].str.contains(misread).any()
