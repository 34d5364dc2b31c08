"""In a browser: from a number to its inputs, a preview, and the page of a diff."""

import http.client
import re
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from hozen.cli import main

pytestmark = pytest.mark.xdist_group("reviewing")

HOSTILE = "</script><img src=x onerror=alert(1)>"
# A machine that runs other tests beside these may be slow.
PATIENT = 120_000
BY_PUMP = """
@section.exhibit("pumps", "illustrated", Table(caption="Pumps"), file=File("lives.csv"))
def pumps(file):
    return pd.read_csv(file).assign(days=lambda table: table["hours"] / 24)[["pump", "days"]]


@section.statements("pumps")
def about_pumps(table):
    return {"third": number(table.loc[table["pump"] == "P-03", "days"], ".0f")}
"""


@pytest.fixture(scope="module")
def pumps(tmp_path_factory, new_study, built_here):
    study = new_study(tmp_path_factory.mktemp("pumps"))
    study.edit("analyses/lives.py", "def draw_survival", f"{BY_PUMP}\n\ndef draw_survival")
    study.edit("data/lives.csv", "6920,1,synthetic", f"6920,1,{HOSTILE}")
    sentence = "P-03 lasted {{< var pumps.third >}} days.\n\n{{< include exhibits/pumps.md >}}\n\n"
    study.edit("text/en/index.qmd", "The lives in", f"{sentence}The lives in")
    built_here(study.folder, study.out)
    return study


def by_keyboard(target):
    for _ in range(40):
        if target.evaluate("element => element === document.activeElement"):
            return target.page.keyboard.press("Enter")
        target.page.keyboard.press("Tab")
    pytest.fail("the keyboard does not reach it")


WAYS = {
    "mouse": (lambda number: number.hover(), lambda link: link.click()),
    "touch": (lambda number: number.tap(), lambda link: link.tap()),
    "keyboard": (by_keyboard, by_keyboard),
}


@pytest.mark.parametrize("way", WAYS)
def test_a_number_leads_to_its_card_its_marked_cells_and_the_input_rows(pumps, visit, way):
    point_at, follow = WAYS[way]
    phone = {"has_touch": True, "viewport": {"width": 360, "height": 700}} if way == "touch" else {}
    page = visit(pumps.out / "report", "en", **phone)
    number, card = page.locator("[data-card='pumps.third']"), page.get_by_role("dialog")
    expect(number).to_have_text("288")
    point_at(number)
    expect(card.locator(".card-value")).to_have_text(str(6920 / 24))
    expect(card.locator("pre")).to_contain_text('table["pump"] == "P-03"')
    expect(card).to_be_in_viewport(ratio=1)
    follow(card.locator(".card-cells"))
    expect(page.locator("mark")).to_have_text([str(6920 / 24)])
    follow(page.get_by_role("link", name="data/lives.csv"))
    expect(page.locator("tbody tr")).to_have_text([f"4P-0369201{HOSTILE}"])


def test_escape_closes_a_card_and_returns_to_the_text(pumps, visit):
    page = visit(pumps.out / "report", "en")
    mark = page.locator("[data-card='fit.wears_out']")
    by_keyboard(mark)
    expect(page.get_by_role("dialog")).to_contain_text("Holds")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()
    expect(mark).to_be_focused()


def test_without_javascript_a_number_leads_to_its_line_of_the_audit_page(pumps, visit):
    page = visit(pumps.out / "report", "en", java_script_enabled=False)
    page.locator("[data-card='pumps.third']").click()
    expect(page.locator("tr:target")).to_contain_text(str(6920 / 24))


def test_an_input_opens_with_a_filter_and_axe_finds_nothing_serious(pumps, visit, barriers):
    page = visit(pumps.out / "report", "en")
    page.locator("[data-card='fit.shape']").click()
    expect(page.get_by_role("dialog")).to_be_visible()
    assert barriers(page) == []
    page.locator(".card-page").click()
    page.wait_for_url("**/audit/fit.html*")
    assert barriers(page) == []
    page.locator(".files").get_by_role("link", name="data/lives.csv").click()
    expect(page.locator("tbody tr")).to_have_count(16)
    page.get_by_role("searchbox").fill("ｐ-０７")
    expect(page.locator("tbody tr")).to_have_count(1)
    assert barriers(page) == []


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_diff_page_stands_alone_with_old_and_new_side_by_side(
    pumps, built_here, visit, barriers, tmp_path, language
):
    study = pumps.at(shutil.copytree(pumps.folder, tmp_path / "second"))
    study.edit("data/lives.csv", "P-03,6920", "P-03,1")
    built_here(study.folder, study.out)
    file = tmp_path / "sent" / language / "index.html"
    main(["diff", str(pumps.out), str(study.out), "--html", str(file), "--lang", language])
    page = visit(tmp_path / "sent", language)
    expect(page.locator("h2").first).to_have_text({"en": "Claims", "ja": "主張"}[language])
    row = page.get_by_role("row").filter(has_text="lasted")
    expect(row.locator("del")).to_have_text("288")
    expect(row.locator("ins")).to_have_text("0")
    expect(page.get_by_role("row").filter(has_text=HOSTILE)).to_have_count(1)
    assert (
        page.locator("img").evaluate_all("all => all.map(img => img.naturalWidth > 0)")
        == [True] * 2
    )
    assert barriers(page) == []


def test_a_preview_follows_an_edit_an_error_and_its_repair(
    own_study, browser, built_here, visible_files, tmp_path
):
    command = [sys.executable, "-m", "hozen", "preview", "--no-browser", "--engine", "embedded"]
    # As a script's `&` starts it.
    ignoring_interrupts = ["sh", "-c", 'trap "" INT; exec "$@"', "sh"]
    with subprocess.Popen(
        ignoring_interrupts + command,
        cwd=own_study.folder,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as preview:
        try:
            address = re.search(
                r"http://127\.0\.0\.1:\d+/en/index\.html", preview.stdout.readline()
            )[0]
            page = browser.new_page()
            page.goto(address)
            text, notice = page.locator("main"), page.locator("#preview-notice")
            own_study.edit("text/en/index.qmd", "the fitted curve", "an edited curve")
            expect(text).to_contain_text("an edited curve", timeout=PATIENT)

            line = own_study.edit("analyses/lives.py", "pd.read_csv(file)", "pd.nosuch(file)")
            expect(notice).to_contain_text(f"analyses/lives.py, line {line}", timeout=PATIENT)
            expect(text).to_contain_text("an edited curve")

            own_study.edit("data/lives.csv", "P-03,6920", "P-03,1")
            own_study.edit("analyses/lives.py", "pd.nosuch(file)", "pd.read_csv(file)")
            expect(text).to_contain_text("Not true of these data", timeout=PATIENT)
            expect(notice).to_have_count(0)
            page.locator("#tbl-fit a.audit").click(timeout=PATIENT)
            expect(page.locator("#stated-wears_out")).to_contain_text("Does not hold")

            def status(path, **headers):
                connection = http.client.HTTPConnection(urlsplit(address).netloc)
                connection.request("GET", path, headers=headers)
                return connection.getresponse().status

            outside = (
                "/../numbers.csv",
                "/en/%2e%2e/%2e%2e/plan.json",
                "/../../hozen.yaml",
                "/code/",
            )
            assert [status(path) for path in outside] == [404] * len(outside)
            assert status("/en/index.html", Host="example.invalid") == 403
        finally:
            preview.send_signal(signal.SIGINT)
            with suppress(subprocess.TimeoutExpired):
                preview.wait(PATIENT / 1000)
            preview.kill()
    assert preview.returncode == 0
    fresh = built_here(own_study.folder, tmp_path / "fresh")
    assert visible_files(own_study.out / "report") == visible_files(fresh.report)
