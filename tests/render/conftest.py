"""A small synthetic report that uses every part of the Quarto subset."""

from dataclasses import dataclass
from pathlib import Path

import pytest

from hozen.exhibits.drawn import Drawn, DrawnFigure, DrawnTable, Hotspot
from hozen.languages import LANGUAGES
from hozen.render.engines import render, resolve
from hozen.render.sources import assemble

TEXTS = Path(__file__).parent / "sample"
HOSTILE = (
    '<b>x</b> *a* _b_ `c` $d$ #e[f] @fig-x [@fujii] {{< include g >}} "h" \\i -- // ~ &amp; %s'
)
PICTURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="288pt" height="144pt" viewBox="0 0 2 1">'
    '<path d="M0 0h1v1H0z" fill="#dcefe6"/><path d="M1 0h1v1H1z" fill="#e2784f"/></svg>'
)


def sample_exhibits():
    risks = ["high" if index % 3 == 0 else "low" for index in range(150)]
    listing = DrawnTable(
        header=["Tag", "Component", "Rate", "Risk"],
        align=["left", "left", "right", "center"],
        rows=[
            [
                f"V-{index}",
                "髙圧弁①㈱ Łódź" if index else HOSTILE,
                f"{index * 7 % 150 / 8:.3f}",
                risk,
            ]
            for index, risk in enumerate(risks)
        ],
        tones={3: risks},
        facets={"risk": risks},
        listing=True,
        pdf_rows=120,
    )
    spot = Hotspot(
        left=0.5, top=0, width=0.5, height=1, label=HOSTILE, listing="parts", where={"risk": "high"}
    )
    small = DrawnTable(header=["Item", HOSTILE], align=["left", "right"], rows=[["β", "1.628"]])
    exhibits = [
        Drawn(
            id="fit",
            caption=f"Fit {HOSTILE}",
            origin="Synthetic data; computed",
            basis="computed",
            note=HOSTILE,
            aliases=["fit-again"],
            quotes={"shape": "1.628", "name": HOSTILE, "warning": "", "start": "= 1. - x"},
            table=small,
        ),
        Drawn(
            id="matrix",
            caption="Matrix",
            origin="Synthetic data; computed",
            basis="computed",
            figure=DrawnFigure(alt=HOSTILE, width_inches=4, height_inches=2, hotspots=[spot]),
        ),
        Drawn(
            id="parts", caption="Parts", origin="Synthetic data", basis="computed", table=listing
        ),
    ]
    return {exhibit.id: exhibit for exhibit in exhibits}


def assemble_sample(texts, language, out, exhibits=None, **options):
    (out / "figures").mkdir(parents=True)
    (out / "figures" / "matrix.svg").write_text(PICTURE, encoding="utf-8")
    overview = DrawnTable(header=["Id"], align=["left"], rows=[["fit"]], links={0: ["#tbl-fit"]})
    exhibits = sample_exhibits() if exhibits is None else exhibits
    assemble(texts, "index.qmd", language, exhibits, {"overview": overview}, out, **options)
    return out


@dataclass(frozen=True)
class Sample:
    """`sources/LANG` holds the projects, and `report/LANG` what the embedded engine made."""

    sources: Path
    report: Path
    hostile: str = HOSTILE


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample") / "見本 1"
    for language in LANGUAGES:
        sources = assemble_sample(TEXTS / language, language, folder / "sources" / language)
        for format in ("html", "pdf"):
            render(resolve("embedded"), sources, language, format, folder / "report" / language)
    return Sample(folder / "sources", folder / "report")


@pytest.fixture
def exhibits():
    return sample_exhibits()


@pytest.fixture
def assembled(tmp_path):
    """Assembles an English text, by default with no exhibits."""

    def run(text, exhibits=None, **options):
        texts = tmp_path / "report" / "en"
        texts.mkdir(parents=True, exist_ok=True)
        (texts / "index.qmd").write_text(text, encoding="utf-8")
        return assemble_sample(texts, "en", tmp_path / "sources", exhibits or {}, **options)

    return run
