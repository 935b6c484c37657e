"""The report as a reader meets it: the first screen, the search, the brief and the warnings."""

import re
import shutil
import subprocess
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from queue import Queue
from urllib.parse import unquote

import pdfplumber
import pytest
from axe_playwright_python.sync_playwright import Axe

from browsing import (
    beside,
    choose,
    download,
    drawn,
    opened,
    picture,
    saved_rows,
    search,
    turn_to,
    turning,
    visit,
)
from jeevan import __version__
from support import jeevan, missing, seed

pytestmark = pytest.mark.slow

PAGES = ["compare", "states", "districts", "outlook", "causes", "groups", "pandemic", "registers"]
PAGES += ["inequality", "own", "checks", "place"]
JARGON = r"jeevan [a-z]|--[a-z]|marts\.|\b(undefined|NaN|null|joinpoints?)\b|\b[a-z0-9]+_[a-z0-9_]+"


@pytest.fixture(scope="module")
def page(browser, report):
    with opened(browser, report, 1280, 800) as page:
        yield page


@pytest.fixture(scope="module")
def with_hld(browser, real_files_home, tmp_path_factory):
    report = tmp_path_factory.mktemp("real") / "report.html"
    assert jeevan("report", "--out", report, home=real_files_home).status == 0
    assert report.stat().st_size < 10e6
    with opened(browser, report, 1280, 800) as page:
        yield page


@pytest.mark.parametrize("size", [(1280, 800), (390, 844)])
def test_the_first_screen_has_the_answer_and_its_trend(browser, report, size):
    with opened(browser, report, *size) as page:
        assert page.inner_text("#headline .big") == "70.6 years"
        assert "2020-24 (95% limits 70.5 to 70.7)" in page.inner_text("#headline")
        for place, basis in {
            "Tamil Nadu": "Official",
            "Dadra and Nagar Haveli and Daman and Diu": "Modelled",
            "Patna (Bihar)": "Modelled",
        }.items():
            visit(page, place=place)
            assert page.inner_text("#headline .badge") == basis
            for part in ["#search", "#headline", "#headline button", "#trend-chart .main-svg"]:
                box = page.locator(part).first.bounding_box()
                assert box["y"] >= 0 and box["y"] + box["height"] <= size[1], (place, part)
        page.evaluate("scrollTo(0, 2000)")
        assert 0 <= page.locator("nav").bounding_box()["y"] < 5


def test_cite_gives_the_figure_its_period_its_producer_and_our_version(page):
    visit(page, place="Kerala")
    page.click("#headline button:text('Cite')")
    cited = page.inner_text("#headline .citation p")
    for part in ["Kerala, 2020-24: 75.6 years", "Registrar General", f"Jeevan {__version__}"]:
        assert part in cited
    page.click("#headline button:text('Copy')")
    page.wait_for_selector("#headline button:text('Copied')")
    page.focus("#search")
    page.keyboard.press("ControlOrMeta+V")
    assert page.input_value("#search") == cited
    page.fill("#search", "")


@pytest.mark.parametrize(
    ("typed", "keys", "place"),
    [
        ("Goa", [], "Goa"),
        ("Bihar", [], "Bihar"),
        ("Alahabad", [], "Prayagraj (Uttar Pradesh)"),
        ("Maharashtra Aurangabad", [], "Aurangabad (Maharashtra)"),
        ("Aurangabad, Bihar", [], "Aurangabad (Bihar)"),
        ("kandha", [], "Kandhamal (Odisha)"),
        ("dhemaji district", [], "Dhemaji (Assam)"),
        ("orissa", [], "Odisha"),
        ("srilanka", [], "Sri Lanka"),
        ("Hamirpur", ["ArrowDown", "ArrowDown"], "Hamirpur (Uttar Pradesh)"),
        ("Hamirpur", ["ArrowUp", "ArrowUp"], "Hamirpur (Himachal Pradesh)"),
    ],
)
def test_the_search_finds_the_place(page, typed, keys, place):
    assert search(page, typed, *keys) == place


def test_the_search_does_not_guess(page):
    visit(page, place="Kerala")
    for typed, said in {"nowhere": "No place has that name", "Hamirpur": "Uttar Pradesh"}.items():
        page.fill("#search", typed)
        page.keyboard.press("Enter")
        assert said in page.inner_text("#finder") and page.inner_text("#headline h2") == "Kerala"
    page.fill("#search", "")


def test_a_choice_with_no_figure_gets_a_reason(page):
    visit(page, place="Goa", place_sex="female")
    assert "does not follow the sex and residence chosen" in page.inner_text("#brief .lead")
    visit(page, place="Kerala", place_sex="female", place_residence="rural")
    assert page.inner_text("#headline h2") == "Kerala, rural, women"
    with turning(page):
        page.fill("#search", "Goa")
        page.keyboard.press("Enter")
    assert 'no figure for "Rural"' in page.inner_text("main .empty")
    assert page.locator("#headline").count() == 0
    visit(page, at="outlook", outlook_measure="e0")
    choose(page, "outlook", place="Goa")
    assert 'no figure for "Life expectancy at birth"' in page.inner_text("#outlook .empty")
    assert page.locator("#outlook-chart").count() == 0
    visit(page, at="states", states_period="2000-04")
    choose(page, "states", residence="rural")
    assert 'for "2000-04". "2020-24" is shown' in page.locator(".empty").first.inner_text()
    visit(page, at="compare", compare1_sex="male", compare1_residence="rural")
    choose(page, "compare1", place="Goa")
    assert page.locator("#compare tbody td:first-child").all_inner_texts() == ["Uttar Pradesh"]
    assert 'no figure for "Rural"' in page.inner_text("#compare1-chooser")


def test_back_returns_to_the_page_before_and_a_link_restores_the_view(page, browser):
    visit(page, place="Odisha")
    turn_to(page, "pandemic")
    choose(page, "loss", place="Delhi")
    parts = drawn(page, "loss-by-age")
    turn_to(page, "causes")
    with turning(page):
        page.evaluate("history.back()")
    other = browser.new_page(offline=True)
    other.goto(page.url)
    assert drawn(page, "loss-by-age") == parts == drawn(other, "loss-by-age")
    other.close()
    with turning(page):
        page.evaluate("history.back()")
    assert page.inner_text("#headline h2") == "Odisha"


def test_a_chart_from_hld_names_and_cites_it(with_hld):
    visit(with_hld, at="own", own_credit="hld", own_place="Kerala")
    assert "The Human Life-Table Database" in beside(with_hld, "trend").inner_text()
    assert "Max Planck Institute" in with_hld.text_content("#headline .citation")
    assert not re.search(r"\bhld\b|IND region", with_hld.text_content("main"))


def test_every_brief_is_plain_dated_and_not_buried_in_warnings(page, sql):
    for place, rows in sql("from marts.briefs").groupby("area"):
        visit(page, place=place)
        text = page.inner_text("#brief")
        assert all(said in text for said in rows.text), place
        assert not re.search(rf"{JARGON}|\bSRS\b|\b\d{{4}}\.\d", page.inner_text("#brief .cards"))
        assert rows.text[rows.basis.notna()].str.contains(r"\b(?:19|20)\d\d\b").all(), place
        warnings = page.locator("#brief .note li:visible").all_inner_texts()
        assert len(set(warnings)) == len(warnings)
        assert 3 * len(" ".join(warnings).split()) <= len(" ".join(rows.text).split()), place
        cards = page.locator("#brief .card:has(.chart)")
        drawn = set(cards.evaluate_all("all => all.map((card) => card.dataset.subject)"))
        assert drawn >= {"level", "ages", "register", "people", "world"}, place
        # A modelled figure has no past and no future.
        if rows.basis[rows.subject == "level"].item() == "official":
            assert drawn >= {"trend", "sexes", "outlook", "pandemic", "districts"}, place
        assert not re.search(r"(?<![\d.])0(%|\.0 years) (above|below)", text), place


@pytest.mark.parametrize("place", ["Uttar Pradesh", "Dadra and Nagar Haveli and Daman and Diu"])
def test_a_brief_prints_on_two_pages_with_its_charts_and_warnings(page, tmp_path, place):
    visit(page, place=place)
    said = page.locator("#brief .card > p, #brief .note li:visible").all_inner_texts()
    page.evaluate("window.print = () => {}")
    page.click("text=Print the brief")
    margins = dict.fromkeys(["top", "right", "bottom", "left"], "1.5cm")
    page.pdf(path=tmp_path / "brief.pdf", format="A4", margin=margins)
    with pdfplumber.open(tmp_path / "brief.pdf") as printed:
        assert len(printed.pages) == 2
        text = "".join(sheet.extract_text(use_text_flow=True) for sheet in printed.pages)
    for words in [*said, "transcribed by a language model", "Sri Lanka 77.5"]:
        assert re.sub(r"\s", "", words) in re.sub(r"\s", "", text)


def check_downloads(page, chart):
    """A warning must go wherever its figure goes, and a CSV must be its chart."""
    figure, rows = beside(page, chart), saved_rows(page, chart)
    if chart != "pyramid":
        assert sorted(rows.value) == pytest.approx(sorted(drawn(page, chart))), chart
    assert rows[["unit", "basis", "source", "period"]].notna().all(axis=None)
    words, cited = picture(page, chart), figure.locator(".citation").text_content()
    shown = figure.locator(":scope > ul:visible li:visible span").all_inner_texts()
    assert len(shown) == len(set(shown)) <= 2, chart
    for warning in shown:
        assert warning in words and warning in cited, chart
        assert rows.warnings.str.contains(warning, regex=False).any(), chart
    assert re.search(r"Source: .+\. Basis: .+\. Unit: .+", words), chart
    assert ("Modelled" in words) >= ("modelled" in set(rows.basis))
    return len(shown)


@pytest.mark.parametrize("which", ["page", "with_hld"])
def test_every_page_is_plain_and_every_chart_keeps_its_warnings(request, which):
    page, seen, warned = request.getfixturevalue(which), set(), 0
    visit(page, place="Bihar")
    for name in PAGES:
        turn_to(page, name)
        # What the reader named, and the files that it came from, are the reader's own words.
        text = re.sub(r'Your data "[^"]*"|\S+ \(SHA-256', "", page.text_content("main"))
        assert name == "checks" or not re.findall(JARGON, text), name
        assert not re.findall(JARGON, re.sub(r'Your data "[^"]*".*', "", page.inner_text("main")))
        assert all(len(text) > 25 for text in page.locator(".empty").all_inner_texts())
        for chart in page.locator(".chart").evaluate_all("all => all.map((each) => each.id)"):
            if which == "page" or name in ("own", "states"):
                warned += check_downloads(page, chart.removesuffix("-chart"))
            seen.add(chart)
    assert len(seen) >= 28 and warned >= (20 if which == "page" else 2)
    assert download(page, "trend", "PNG").startswith(b"\x89PNG")


def test_a_warning_about_several_places_is_said_once_and_the_worst_is_never_folded(page):
    visit(page, at="compare", compare2_place="Haryana", compare3_place="Odisha")
    [shown] = beside(page, "compare").locator(".note li", has_text="register").all_inner_texts()
    headline = seed("lookups/caveats").set_index("code").headline["register_gives_less"]
    assert shown == f"2019-23 and 2020-24: {headline}"
    visit(page, place="Bihar")
    assert "It is no forecast" in beside(page, "crossover").locator(".note li").first.inner_text()
    assert "more likely too low" in page.inner_text("[data-subject=pandemic] .note")


@pytest.mark.parametrize("width", [390, 1280])
def test_axe_finds_no_serious_fault(browser, report, width):
    with opened(browser, report, width) as page:
        for name in PAGES:
            turn_to(page, name)
            assert page.evaluate("document.documentElement.scrollWidth") <= width, name
            # The pages are alike at both widths, and each run takes a second or two.
            if width == 1280 or name in ("place", "checks"):
                page.fill("#search", "pur")
                found = Axe().run(page).response["violations"]
                faults = [each for each in found if each["impact"] in ("serious", "critical")]
                assert [(each["id"], each["nodes"][0]["html"]) for each in faults] == [], name
                page.fill("#search", "")


def test_it_works_by_keyboard_alone(page):
    visit(page, place="Assam")
    page.focus("#search")
    with turning(page):
        for key in ["Tab", "Tab", "Tab", "Enter"]:
            page.keyboard.press(key)
    assert page.get_attribute("main", "data-page") == "states"
    for _ in PAGES[2:]:
        page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    assert beside(page, "states").locator("h3").inner_text().startswith("Life expectancy at 60")
    clickable = "all => all.filter((each) => each.onclick && each.tabIndex < 0).length"
    assert page.locator("body *:not(.chart *)").evaluate_all(clickable) == 0


IN_FIREFOX = """<script>
const until = async (found) => { while (!found()) await new Promise((go) => setTimeout(go, 50)); };
const text = (selector) => document.querySelector(selector)?.textContent;
addEventListener("error", ({ message }) => (location = `/said/${message}`));
(async () => {
  await until(() => text("#trend-chart .main-svg"));
  const box = Object.assign(document.querySelector("#search"), { value: "Kerela" });
  box.dispatchEvent(new Event("input"));
  box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  await until(() => text("#headline h2") != "India" && text("#pyramid-chart .main-svg"));
  const said = [text("#headline h2"), text(".big")];
  for (const link of document.querySelectorAll("nav a:not(#to-place)")) {
    link.click();
    await until(() => link.ariaCurrent);
    said.push(document.querySelectorAll(".main-svg, table").length > 0);
  }
  location = `/said/${said}`;
})();
</script>"""


def test_in_firefox_a_place_is_found_and_every_page_draws(report, tmp_path):
    if not (firefox := shutil.which("firefox-esr") or shutil.which("firefox")):
        missing("Firefox is not installed.")
    (tmp_path / "index.html").write_text(report.read_text() + IN_FIREFOX)
    (tmp_path / "profile").mkdir()
    # Its own calls home go to a proxy that is not there.
    proxy = {"type": 1, "http": '"127.0.0.1"', "http_port": 9, "ssl": '"127.0.0.1"', "ssl_port": 9}
    settings = (f'user_pref("network.proxy.{name}", {value});' for name, value in proxy.items())
    (tmp_path / "profile/user.js").write_text("\n".join(settings))
    asked = Queue()

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            if self.path.startswith("/said/"):
                asked.put(unquote(self.path.removeprefix("/said/")))

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=tmp_path)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/"
        flags = ["--headless", "--no-remote", "--profile", tmp_path / "profile", address]
        with subprocess.Popen([firefox, *flags], env={"HOME": str(tmp_path)}) as process:
            try:
                said = asked.get(timeout=120)
            finally:
                process.terminate()
                server.shutdown()
    assert said == ",".join(["Kerala", "75.6 years", *["true"] * (len(PAGES) - 1)])
