"""The report, in headless Chromium with no network."""

import json
import re
import shutil

import pytest
import yaml
from numpy.testing import assert_allclose
from playwright.sync_api import sync_playwright

from jeevan.report.datasets import QUERIES
from support import ODD_NAMES, ROOT, connect, jeevan, missing

pytestmark = pytest.mark.slow

KERALA = "source = 'srs' and area = 'Kerala'"


def square(west, district, state="Assam"):
    ring = [[west, 26], [west + 1, 26], [west + 1, 27], [west, 27], [west, 26]]
    return {
        "properties": {"DISTRICT": district, "ST_NM": state},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }


def write_boundaries(path, *features):
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


@pytest.fixture(scope="module")
def report(odd_names_home, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    shapes = [square(90, "DHEMAJI"), square(91, "Kokrajhaar"), square(92, "Elsewhere")]
    boundaries = write_boundaries(folder / "map.json", *shapes, square(85, ODD_NAMES[0], "Bihar"))
    arguments = ["--out", folder / "report.html", "--boundaries", boundaries]
    result = jeevan("report", *arguments, home=odd_names_home)
    assert "Kokrajhaar as Kokrajhar" in result.err
    assert "Barpeta (Assam)" in result.err
    return folder / "report.html"


@pytest.fixture(scope="module")
def browser():
    names = ["chromium", "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        missing("Chromium is not installed.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, report):
    """On a phone's screen. Any console message, error or request fails the test."""
    page = browser.new_page(offline=True, viewport={"width": 375, "height": 700})
    events = []
    for name in ["console", "pageerror", "request"]:
        page.on(name, lambda event: events.append(str(getattr(event, "url", event))))
    page.goto(report.as_uri())
    yield page
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.close()
    assert events == [report.as_uri()]


@pytest.fixture(scope="module")
def sql(odd_names_home):
    with connect(odd_names_home) as connection:
        yield lambda query: connection.sql(query).df()


def choose(page, section, **choices):
    for name, value in choices.items():
        page.select_option(f"#{section} select[name={name}]", value)


def drawn(page, chart, trace=0, values="y"):
    page.wait_for_selector(f"#{chart}-chart .main-svg")
    return page.evaluate(f"document.getElementById('{chart}-chart').data.at({trace}).{values}")


def test_choosing_an_area_draws_its_figures_from_the_marts(page, sql):
    choose(page, "population", area="Kerala")
    table = sql(f"from marts.life_tables where {KERALA} and year_from = 2020 and is_smoothed")
    fits = sql(f"from marts.trend_fits where {KERALA}")
    forecast = sql(f"from marts.forecasts where {KERALA} and is_default and age = 0")
    change = sql(
        f"from marts.decompositions where {KERALA} and is_whole_series and method = 'arriaga'"
    )
    gaps = sql(f"from marts.crossovers where {KERALA} and pivot_age = 1 and year_to > year_from")
    assert f"{table.ex[0]:.1f} years" in page.inner_text("#headline")
    assert page.locator("#life-table td:last-child").all_inner_texts() == [
        f"{ex:.1f}" for ex in table.ex
    ]
    assert_allclose(drawn(page, "survivors"), table.lx, atol=0.5)
    for chart, trace, expected in [
        *[("trend", 0, fits.e0), ("trend", 1, fits.fitted_e0)],
        *[("forecast", 0, forecast.ex_lower), ("forecast", 1, forecast.ex_upper)],
        *[("forecast", 2, forecast.ex), ("decomposition", 0, change.contribution)],
        ("crossover", 0, gaps.gap),
    ]:
        assert_allclose(drawn(page, chart, trace), expected, atol=1e-4)


def test_joinpoints_are_marked(page, sql):
    bends = sql("from marts.trends where source = 'srs_published' and segment > 1")
    bends = bends[bends.area == "India"]
    first = bends.iloc[0]
    choose(page, "population", source="srs_published")
    choose(page, "population", sex=first.sex, residence=first.residence)
    same = bends[(bends.sex == first.sex) & (bends.residence == first.residence)]
    assert drawn(page, "trend", 2, "x") == same.year_from.tolist()


def test_states_districts_and_groups_match_the_marts(page, sql):
    choose(page, "states", sex="female")
    states = sql("""
        from marts.life_expectancy where source = 'srs_published' and area != 'India'
        and sex = 'female' and residence = 'total'
    """)
    tiles = zip(*(drawn(page, "states", 1, f"{v}.flat()") for v in ("text", "z")), strict=True)
    assert {area: e0 for area, e0 in tiles if e0} == states.set_index("area").e0.to_dict()

    choose(page, "districts", source="ahs_2010_11")
    assam = sql("""
        from marts.district_life_expectancy
        where source = 'ahs_2010_11' and state = 'Assam' and is_default order by e0 desc
    """).set_index("district")
    assert_allclose(drawn(page, "districts", 0, "x"), assam.e0, atol=1e-4)
    reach = drawn(page, "districts", 0, "error_x.array")
    assert_allclose(reach, assam.e0_upper - assam.e0, atol=2e-4)
    assert_allclose(drawn(page, "map", 1, "z"), assam.e0[["Dhemaji", "Kokrajhar"]], atol=1e-4)
    # Wound the wrong way, each square would cover all the world but itself.
    boxes = [shape.bounding_box() for shape in page.locator(".choroplethlocation").all()]
    assert len(boxes) == 5
    assert max(box["width"] for box in boxes) < 375 / 2

    choose(page, "groups", dimension="religion", group="Muslim")
    gap = sql(
        "from marts.group_gaps "
        "where source = 'nfhs4_calibrated' and subgroup = 'Muslim' and sex = 'total'"
    )
    assert_allclose(drawn(page, "gap"), gap.contribution, atol=1e-3)
    assert "Hindus include the Scheduled Castes" in page.inner_text("#groups")


def test_every_choice_draws_and_every_chart_names_its_source_and_unit(page):
    for section, name in [
        *[("population", "source"), ("states", "source"), ("districts", "source")],
        *[("groups", "dimension"), ("groups", "source"), ("replication", "paper")],
    ]:
        for option in page.locator(f"#{section} select[name={name}] option").all():
            choose(page, section, **{name: option.get_attribute("value")})
            assert not re.search(r"\b(undefined|NaN|null)\b", page.inner_text(f"#{section}"))
            captions = page.locator("figcaption").all_inner_texts()
            assert len(captions) == page.locator(".chart").count()
            assert all(re.fullmatch(r"Source: .+\. Unit: .+", text) for text in captions)


def test_names_stay_text(page):
    choose(page, "districts", source="odd")
    choose(page, "groups", source="odd")
    for name in ODD_NAMES:
        choose(page, "population", area=name)
        choose(page, "groups", place=name)
        assert name in page.inner_text("#headline")
        assert name[:20] in page.text_content("#districts-chart")
    assert page.evaluate("window.ran") is None
    assert page.locator("main img, main script").count() == 0


@pytest.mark.parametrize(
    ("feature", "message"),
    [
        (square(500_000, "Dhemaji"), "feature 1: it is not in degrees"),
        (square(90, "Dhemaji") | {"properties": {"id": 1}}, "no property names its state"),
        (square(90, "Dhemaji") | {"geometry": {"type": "Point"}}, "not a polygon"),
        (square(90, "Paris", "France"), "none of its districts"),
    ],
)
def test_bad_boundaries_are_refused(odd_names_home, tmp_path, feature, message):
    path = write_boundaries(tmp_path / "map.json", feature)
    result = jeevan(
        "report", "--out", tmp_path / "a.html", "--boundaries", path, home=odd_names_home
    )
    assert message in result.refusal()
    assert not (tmp_path / "a.html").exists()


def test_the_exposures_name_what_is_really_used():
    exposures = yaml.safe_load((ROOT / "models/exposures.yml").read_text())["exposures"]
    report, bi = ({ref.split("'")[1] for ref in each["depends_on"]} for each in exposures)
    assert report == set(re.findall(r"(?:marts|seeds)\.(\w+)", " ".join(QUERIES.values())))
    assert bi >= {path.stem for path in (ROOT / "models/marts").rglob("*.sql")}
