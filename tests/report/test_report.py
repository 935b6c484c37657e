"""The report, in headless Chromium with no network."""

import json
import re

import pandas as pd
import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from numpy.testing import assert_allclose

from jeevan.report.datasets import QUERIES
from support import ODD_NAMES, ROOT, connect, jeevan

pytestmark = pytest.mark.slow

BEST = "marts.best_estimates where sex = 'total' and residence = 'total'"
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
    assert [each for each in events if not each.startswith("blob:")] == [report.as_uri()]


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


def named(page, chart, name, values="y"):
    page.wait_for_selector(f"#{chart}-chart .main-svg")
    traces = f"document.getElementById('{chart}-chart').data"
    return page.evaluate(f"(name) => {traces}.find((t) => t.name === name).{values}", name)


def download(page, section, button):
    with page.expect_download() as started:
        page.locator(f"#{section} button", has_text=button).first.click()
    return started.value.path()


def test_it_opens_on_the_best_estimate_with_sex_and_residence_open(page, sql):
    [india] = sql(f"from {BEST} and area = 'India' and is_latest").itertuples()
    assert f"{india.e0:.1f} years" in page.inner_text("#headline")
    assert page.inner_text("#headline .badge") == "Official"
    for name in ["sex", "residence"]:
        assert page.locator(f"#population select[name={name}]").is_enabled()
    choose(page, "population", area="Sikkim")
    assert page.inner_text("#headline .badge") == "Modelled"
    assert "95% interval" in page.inner_text("#headline")


def test_choosing_an_area_draws_its_figures_from_the_marts(page, sql):
    choose(page, "population", area="Kerala", source="srs")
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
    choose(page, "population", sex=first.sex, residence=first.residence)
    same = bends[(bends.sex == first.sex) & (bends.residence == first.residence)]
    assert named(page, "trend", "Change of pace", "x") == same.year_from.tolist()


def test_states_districts_and_groups_match_the_marts(page, sql):
    states = sql(f"from {BEST} and area != 'India' and is_latest").set_index("area")
    tiles = zip(*(drawn(page, "states", 1, f"{v}.flat()") for v in ("text", "z")), strict=True)
    assert {area: e0 for area, e0 in tiles if e0} == pytest.approx(states.e0.to_dict(), abs=1e-4)
    assert len(states) == 36
    assert page.locator("#states .badge.modelled").count() == sum(states.basis == "modelled")

    choose(page, "districts", state="Assam", source="ahs_2010_11")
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


def test_the_pandemic_registration_and_inequality_match_the_marts(page, sql):
    choose(page, "pandemic", year="2021")
    losses = sql("""
        from marts.life_expectancy_losses where source = 'srs' and year = 2021 and age = 0
        and dimension = 'all' order by e0_loss desc
    """)
    assert_allclose(drawn(page, "losses", 0, "x"), losses.e0_loss, atol=1e-3)
    is_hollow = [color == "#fff" for color in drawn(page, "losses", 0, "marker.color")]
    assert is_hollow == ((losses.e0_loss_lower < 0) & (losses.e0_loss_upper > 0)).tolist()

    choose(page, "pandemic", measure="Excess deaths, by registered deaths")
    assert "Bihar: Registration is too erratic" in page.text_content("#pandemic")

    choose(page, "registration", year="2019")
    levels = sql("from marts.death_registration where year = 2019 order by completeness desc")
    expected = 100 * levels.completeness.dropna()
    assert_allclose(drawn(page, "registration", 0, "x"), expected, atol=0.01)

    spreads = sql("""
        from marts.lifespan_inequality
        where source = 'srs_life_tables (bundled)' and sex = 'total' and residence = 'total'
    """)
    assert_allclose(
        sorted(drawn(page, "inequality")), sorted(spreads.standard_deviation), atol=1e-3
    )


def test_four_populations_are_compared_and_two_are_split_by_age(page, sql):
    choose(page, "compare [aria-label='Choice 3']", area="Bihar", sex="female")
    choose(page, "compare [aria-label='Choice 4']", area="India", residence="rural")
    for name, where in {
        "Kerala": "area = 'Kerala' and sex = 'total' and residence = 'total'",
        "Bihar, females": "area = 'Bihar' and sex = 'female' and residence = 'total'",
        "India, rural": "area = 'India' and sex = 'total' and residence = 'rural'",
    }.items():
        expected = sql(f"from marts.best_estimates where {where} order by year")
        assert_allclose(named(page, "compare", name), expected.e0, atol=1e-4)

    # Arriaga's own formula: a direct effect, and an indirect one through the survivors.
    low, high = (
        sql(f"""
            from marts.life_tables where source = 'srs_life_tables (bundled)' and area = '{area}'
            and sex = 'total' and residence = 'total' order by age
        """)
        for area in ["Uttar Pradesh", "Kerala"]
    )
    direct = low.lx * (high.person_years / high.lx - low.person_years / low.lx)
    after = high.person_years_above * (low.lx.shift() / high.lx.shift() - low.lx / high.lx)
    expected = (direct + after.shift(-1, fill_value=0)) / 1e5
    assert_allclose(drawn(page, "compare-gap"), expected, atol=2e-3)


def test_an_address_restores_the_view(page, browser):
    choose(page, "population", area="Odisha", sex="female")
    choose(page, "compare [aria-label='Choice 2']", area="Assam")
    choose(page, "pandemic", year="2020", area="Delhi")
    other = browser.new_page(offline=True)
    other.goto(page.url)
    assert "Odisha, females" in other.inner_text("#headline")
    assert drawn(other, "compare", 1, "name") == "Assam"
    assert drawn(other, "loss-by-age") == drawn(page, "loss-by-age")
    assert other.input_value("#pandemic select[name=area]") == "Delhi"
    assert abs(other.locator("#pandemic").bounding_box()["y"]) < 100

    # A choice that this report lacks gives way to the default.
    other.goto("about:blank")
    other.goto(page.url.replace("Odisha", "Atlantis"))
    assert "India, females" in other.inner_text("#headline")
    other.close()


def test_a_district_is_found_by_part_of_its_name(page, sql):
    page.fill("#district-search", "kandha")
    page.keyboard.press("Enter")
    [row] = sql("from marts.chart_districts where district = 'Kandhamal'").itertuples()
    assert page.inner_text("#found").startswith(f"{row.e0:.1f} years in Kandhamal, Odisha")
    page.fill("#district-search", "nowhere")
    assert "No district has that name" in page.inner_text("#district-matches")


def test_a_chart_gives_its_data_its_picture_and_a_citation(page, sql):
    choose(page, "districts", state="Bihar", source="odd")
    saved = pd.read_csv(download(page, "districts", "Data as CSV"))
    assert set(saved.district) == {ODD_NAMES[0], "'=cmd()", ODD_NAMES[2]}
    expected = sql("from marts.district_life_expectancy where source = 'odd' and is_default")
    assert_allclose(saved.e0, expected.e0, atol=1e-4)

    assert download(page, "trend", "Picture").read_bytes().startswith(b"\x89PNG")
    page.click("#trend button:text('Cite')")
    assert "Registrar General" in page.inner_text("#trend .citation")


@pytest.mark.parametrize("width", [375, 1280])
def test_axe_finds_no_serious_fault(browser, report, width):
    page = browser.new_page(offline=True, viewport={"width": width, "height": 800})
    page.goto(report.as_uri())
    page.wait_for_selector("#convergence-chart .main-svg")
    page.fill("#district-search", "pur")
    found = Axe().run(page).response
    page.close()
    assert len(found["passes"]) > 20
    faults = [each for each in found["violations"] if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in faults] == []


def test_on_paper_no_chart_lies_over_its_caption(page):
    page.wait_for_selector("#convergence-chart .main-svg")
    page.emulate_media(media="print")
    for figure in page.locator("figure").all():
        chart, caption = (figure.locator(s).first.bounding_box() for s in ("svg", "figcaption"))
        assert 100 < chart["height"] <= caption["y"] - chart["y"] + 1
    page.emulate_media(media="screen")


def test_the_bundled_report_is_under_8_mb(bundled_home, tmp_path):
    assert jeevan("report", "--out", tmp_path / "a.html", home=bundled_home).status == 0
    assert (tmp_path / "a.html").stat().st_size < 8e6


def test_every_choice_draws_and_every_chart_names_its_source_and_unit(page):
    for section, name in [
        *[("population", "source"), ("states", "source"), ("districts", "source")],
        *[("groups", "dimension"), ("groups", "source"), ("replication", "paper")],
        *[("pandemic", "measure"), ("convergence", "source"), ("population", "area")],
    ]:
        options = page.locator(f"#{section} select[name={name}] option")
        for value in options.evaluate_all("all => all.map((option) => option.value)")[
            :: 3 if name == "area" else 1
        ]:
            if options.count() > 1:
                choose(page, section, **{name: value})
            text = page.inner_text(f"#{section}").replace(ODD_NAMES[2], "")
            assert not re.search(r"\b(undefined|NaN|null|joinpoints?)\b|marts\.", text)
            captions = page.locator("figcaption").all_inner_texts()
            assert len(captions) == page.locator(".chart").count()
            assert all(re.fullmatch(r"Source: .+\. Unit: .+", text) for text in captions)


def test_names_stay_text(page):
    choose(page, "districts", state="Bihar", source="odd")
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
