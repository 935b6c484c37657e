"""Walks every view. A warning must go wherever its figure goes, and a CSV must be its chart."""

import re
from xml.etree import ElementTree

import pdfplumber
import pytest

from browsing import choose, download, drawn, opened, saved_rows, traces, turn_to
from support import connect, jeevan

pytestmark = pytest.mark.slow

KEY = ["chart", "source", "area", "sex", "residence", "variant", "series", "label"]
BUNDLED = [
    ("population", {"area": "Bihar"}),
    ("population", {"area": "Goa", "sex": "female"}),
    ("compare [aria-label='Choice 3']", {"area": "Manipur"}),
    ("states", {}),
    ("states", {"period": "2005-09"}),
    ("districts", {"state": "Delhi"}),
    ("districts", {"state": "Assam", "source": "ahs_2012_13"}),
    ("outlook", {"area": "Uttar Pradesh", "age": "at age 60"}),
    ("causes", {}),
    ("groups", {"dimension": "by wealth, 2011-15"}),
    ("groups", {"dimension": "by caste, 2015-16"}),
    ("pandemic", {"area": "Uttar Pradesh"}),
    ("pandemic", {"measure": "excess_srs"}),
    ("pandemic", {"measure": "excess_registered"}),
    ("registration", {"area": "Tamil Nadu"}),
    ("inequality", {}),
]
WITH_HLD = [
    ("population", {"area": "Delhi", "sex": "male", "source": "hld"}),
    ("compare [aria-label='Choice 2']", {"sex": "female"}),
    ("states", {"sex": "male", "period": "2001-05"}),
    ("districts", {"state": "Odisha", "sex": "female"}),
    ("outlook", {"area": "Rajasthan", "source": "hld"}),
    *[(section, {}) for section in ("causes", "groups", "pandemic", "registration", "inequality")],
]


def squeezed(text):
    return re.sub(r"\s", "", text)


def check(page, chart, points):
    """Returns how many of its rows have a warning."""
    figure, rows = page.locator(f"figure:has(#{chart}-chart)"), saved_rows(page, chart)
    assert sorted(rows.value) == pytest.approx(sorted(drawn(page, chart))), chart
    assert rows[["unit", "basis", "credit"]].notna().all(axis=None)
    shown = figure.locator("ul.note:visible li span").all_inner_texts()
    # A life table's and a comparison's points are made on the page.
    if rows.chart[0] in set(points.chart):
        both = rows.merge(points, on=KEY, suffixes=("", "_mart"), validate="1:1")
        assert len(both) == len(rows), chart
        assert both.value.tolist() == pytest.approx(both.value_mart.tolist(), abs=1e-4)
        for saved, warned in (
            both[["warnings", "caveat_warnings"]].dropna().drop_duplicates().values
        ):
            for text in sorted(shown, key=len, reverse=True):
                assert (text in warned) == (text in saved)
                warned, saved = warned.replace(text, ""), saved.replace(text, "")
            assert not warned.strip(), (chart, warned)
    picture = squeezed("".join(ElementTree.fromstring(download(page, chart, "SVG")).itertext()))
    cited = figure.locator(".citation").text_content()
    for line in figure.locator("ul.note li").all_inner_texts():
        assert re.match(r".+: ", line) and line in cited and squeezed(line) in picture, chart
    assert ("Modelled" in picture) >= ("modelled" in set(rows.basis))
    return (rows.warnings != "").sum()


@pytest.mark.parametrize(
    ("home", "views"), [("bundled_home", BUNDLED), ("real_files_home", WITH_HLD)]
)
def test_every_view_keeps_its_warnings(request, browser, tmp_path, home, views):
    home = request.getfixturevalue(home)
    assert jeevan("report", "--out", tmp_path / "a.html", home=home).status == 0
    assert (tmp_path / "a.html").stat().st_size < 10e6
    with connect(home) as warehouse:
        points = warehouse.table("marts.chart_points").df()
    seen, warned, pages = set(), 0, set()
    with opened(browser, tmp_path / "a.html", 1280) as page:
        for section, choices in views:
            choose(page, section, **choices)
            pages.add(page.locator(".page:visible").get_attribute("id"))
            assert not re.search(r"\b(undefined|NaN|null)\b", page.inner_text("main"))
            for chart in page.locator(".chart:visible").evaluate_all("all => all.map((e) => e.id)"):
                warned += check(page, chart.removesuffix("-chart"), points)
                seen.add(chart)
            assert all(len(text) > 25 for text in page.locator(".empty:visible").all_inner_texts())
        assert len(pages) == page.locator(".page").count() - 1
    assert len(seen) >= 19 and warned > 200


@pytest.fixture(scope="module")
def page(browser, bundled_home, tmp_path_factory):
    report = tmp_path_factory.mktemp("bundled") / "a.html"
    assert jeevan("report", "--out", report, home=bundled_home).status == 0
    with opened(browser, report) as page:
        yield page


def test_the_faults_that_readers_met(page):
    assert "transcribed by a language model" in page.inner_text("header")
    choose(page, "population", area="Bihar")
    assert len(drawn(page, "trend", "Undivided state")) == 15
    assert {"Forecast", "Single years", ""} <= set(saved_rows(page, "forecast").series)
    choose(page, "population", sex="female")
    assert "One table cannot date a crossover" in page.inner_text("#crossover")
    assert "two periods" in page.inner_text("#decomposition .empty")
    choose(page, "pandemic", measure="excess_srs")
    assert "Tamil Nadu" in page.inner_text("#pandemic ul.note")
    choose(page, "districts", state="Maharashtra")
    assert "Basis: Modelled" in page.inner_text("#districts figcaption")
    assert "Registrar General" not in page.inner_text("#districts figcaption")
    assert traces(page, "districts")[0]["marker"]["symbol"] == "diamond-open"


@pytest.mark.parametrize("area", ["Uttar Pradesh", "Manipur"])
def test_a_brief_prints_on_two_pages_with_its_warnings(page, mart, tmp_path, area):
    choose(page, "population", area=area, sex="total")
    page.evaluate("window.print = () => {}")
    page.click("text=Print the brief")
    margins = dict.fromkeys(["top", "right", "bottom", "left"], "1.5cm")
    page.pdf(path=tmp_path / "brief.pdf", format="A4", margin=margins)
    with pdfplumber.open(tmp_path / "brief.pdf") as printed:
        assert len(printed.pages) <= 2
        text = squeezed("".join(sheet.extract_text(use_text_flow=True) for sheet in printed.pages))
    rows = mart("briefs").query("area == @area")
    assert (rows.text + rows.caveat_warnings).str.contains("gives no figure.*too erratic").any()
    assert rows.topic.nunique() == 8 and "transcribedbyalanguagemodel" in text
    for said in [*rows.text, *rows.caveat_warnings.dropna()]:
        assert all(squeezed(sentence) in text for sentence in said.split(". "))


def test_on_a_phone_the_menu_stays_in_sight(page):
    for section in ["population", "pandemic"]:
        turn_to(page, section)
        page.evaluate("scrollTo(0, 2000)")
        assert 0 <= page.locator("#go-to").bounding_box()["y"] < 50
