"""What the text may say, and the message for each mistake in it."""

import re

import pytest

from hozen.errors import InputError

FIT = "{{< include exhibits/fit.md >}}\n"


def body(sources):
    return (sources / "index.qmd").read_text(encoding="utf-8").split("\n---\n")[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("See [@tbl-fitt].", "the reference tbl-fitt is unknown. Did you mean tbl-fit?"),
        ("See [@tbl-fit; @eq-x].", "the reference eq-x is unknown"),
        ("See [@kiritani2012].", "kiritani2012 is unknown. Did you mean kiritani2011?"),
        ("表は@tbl-fitを見よ。", "write the reference alone in brackets, as [@tbl-fit]"),
        ("{{< var fit.shapes >}}", "the quote fit.shapes is unknown. Did you mean fit.shape?"),
        ("$x = {{< var fit.shape >}}$", "a quote cannot stand inside code or mathematics"),
        ("{{< include other.qmd >}}", "there is no file report/en/other.qmd"),
        ("{{< include index.qmd >}}", "index.qmd includes itself"),
        ("{{< include exhibits/none.md >}}", "the exhibit none is unknown"),
        ("{{< include generated/none.md >}}", "the generated table none is unknown"),
        ("Text {{< include other.qmd >}}", "on a line of its own"),
        (FIT, "fit is included twice, first in report/en/index.qmd, line 1"),
        ("# A {#sec-a} {#sec-a}", "sec-a already stands in"),
        ("::: {.finding}", "never closed"),
        (":::", "closes no block"),
        ("A valve 🦀.", 'the character "🦀" (U+1F980)'),
    ],
)
def test_mistake_is_named_with_its_file_and_line(assembled, exhibits, text, message):
    with pytest.raises(InputError, match=rf"^report/en/index.qmd, line 3: .*{re.escape(message)}"):
        assembled(f"{FIT}\n{text}", {"fit": exhibits["fit"]})


def test_mistake_in_an_included_file_names_that_file(assembled, tmp_path):
    (tmp_path / "report/en/paper").mkdir(parents=True)
    (tmp_path / "report/en/paper/one.qmd").write_bytes(b"\xef\xbb\xbfText\r\n\r\n[@sec-x]\r\n")
    with pytest.raises(InputError, match=r"report/en/paper/one\.qmd, line 3: the reference sec-x"):
        assembled("{{< include paper/one.qmd >}}")


def test_all_mistakes_are_listed_at_once(assembled, exhibits):
    with pytest.raises(InputError, match=r"(?s)sec-a.*sec-b.*fit is never included"):
        assembled("[@sec-a]\n[@sec-b]", {"fit": exhibits["fit"]})


def test_draft_only_warns(assembled, exhibits, caplog):
    assert "[@sec-a]" in body(assembled("[@sec-a]", exhibits, draft=True))
    assert "sec-a is unknown" in caplog.text
    assert "matrix is never included" in caplog.text


def test_code_mathematics_comments_and_addresses_hold_no_references(assembled):
    text = "`@a` $@b$ me@example.org <!-- @c\n-->\n\n$$\n@d\n$$\n\n```\n@e\n:::\n```"
    assert "@e\n:::" in body(assembled(text))


@pytest.mark.parametrize(
    ("condition", "shown"),
    [
        ('when-meta="fit"', True),
        ('when-meta="fit.shape"', True),
        ('when-meta="fit.warning"', False),
        ('when-meta="other"', False),
        ('unless-meta="fit"', False),
        ('unless-meta="fit.warning"', True),
        ('when-meta="fit" unless-meta="fit.shape"', False),
    ],
)
def test_conditional_block(assembled, exhibits, condition, shown):
    text = f"{FIT}\n::: {{.content-visible {condition}}}\n::: {{.finding}}\nInside\n:::\n:::\nAfter"
    result = body(assembled(text, {"fit": exhibits["fit"]}))
    assert ("::: {.finding}\nInside\n:::" in result) == shown
    assert "After" in result
    assert "content-visible" not in result


def test_condition_on_a_misspelt_quote_is_an_error(assembled, exhibits):
    text = f'{FIT}\n::: {{.content-visible when-meta="fit.warnings"}}\nText\n:::'
    with pytest.raises(InputError, match=r"line 3: the quote fit\.warnings is unknown"):
        assembled(text, {"fit": exhibits["fit"]})


@pytest.mark.parametrize("front", ["title: {{< var a.b >}}", "date: today", "title: [a]"])
def test_malformed_front_matter(assembled, front):
    with pytest.raises(InputError, match="line 1: the front matter may give title"):
        assembled(f"---\n{front}\n---\n")


@pytest.mark.parametrize(
    ("name", "code"), [("弁🦀", "1F980"), ("a\x00", "0000"), ("\ue000", "E000")]
)
def test_cell_that_no_font_can_show_names_exhibit_and_character(assembled, exhibits, name, code):
    exhibits["fit"].table.rows[0][0] = name
    with pytest.raises(InputError, match=rf"Exhibit fit: .*U\+{code}"):
        assembled(FIT, {"fit": exhibits["fit"]})


def test_hotspot_and_table_link_need_their_targets(assembled, exhibits):
    text = "{{< include exhibits/matrix.md >}}\n{{< include generated/overview.md >}}"
    with pytest.raises(InputError, match=r"(?s)leads to parts.*links to #tbl-fit"):
        assembled(text, {"matrix": exhibits["matrix"]})
