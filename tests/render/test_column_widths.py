from hypothesis import given
from hypothesis import strategies as st

from hozen.render.column_widths import TEXT_WIDTH, breakable, fit_columns
from hozen.render.glyphs import width

texts = st.text("aW1. 弁", max_size=60)
tables = st.integers(1, 30).flatmap(
    lambda columns: st.lists(
        st.lists(texts, min_size=columns, max_size=columns), min_size=1, max_size=4
    )
)


@given(tables)
def test_any_table_fits_the_page(table):
    fit = fit_columns(table[0], table[1:])
    assert fit.size * (sum(fit.widths) + fit.gap * len(fit.widths)) <= TEXT_WIDTH + 1e-6


def test_long_text_wraps_and_numbers_do_not():
    rows = [["HRV-3328", "a long explanation " * 20, "0.319 ± 0.012"]]
    fit = fit_columns(["Tag", "Cause", "Rate"], rows)
    assert fit.widths[1] < width(rows[0][1])
    assert fit.widths[0] >= width("HRV-3328")
    assert fit.widths[2] >= width("0.319 ± 0.012")


def test_headings_wrap_before_the_type_shrinks():
    fit = fit_columns(["Mean of the shape"] * 9, [["1.628"] * 9])
    assert fit.size == 9
    assert max(fit.widths) < width("Mean of the shape")


def test_only_a_word_wider_than_its_column_gets_break_points():
    assert breakable("ab " + "W" * 8, 5) == "ab " + "\u200b".join("W" * 8)
