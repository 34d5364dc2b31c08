"""Without Quarto: excerpts in the form that Typst 0.13 writes."""

from hozen.render.steady_pdf import steadied


def excerpt(states, letter, version="0.13.0"):
    identifier = letter * 22 + "=="
    entries = "".join(f"      /gs{n} {n + 8} 0 R\n" for n in states)
    return (
        f"    /ExtGState <<\n{entries}    >>\n  /Creator (Typst {version})\n"
        f"<xmpMM:InstanceID>{identifier}</xmpMM:InstanceID>\n"
        f"  /ID [({identifier}) ({identifier})]\n"
    ).encode()


def test_two_runs_become_the_same_and_keep_their_length():
    first, second = excerpt([2, 0, 1], "a"), excerpt([1, 2, 0], "b")
    assert steadied(first) == steadied(second)
    assert len(steadied(first)) == len(first)


def test_different_files_keep_different_identifiers():
    first, second = (steadied(excerpt(states, "a")) for states in ([0, 1], [0, 2]))
    assert first.splitlines()[-1] != second.splitlines()[-1]


def test_a_later_typst_is_left_alone():
    pdf = excerpt([1, 0], "a", "0.14.2")
    assert steadied(pdf) == pdf
