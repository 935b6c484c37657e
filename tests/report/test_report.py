"""The report, in headless Chromium with no network."""

import re

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from numpy.testing import assert_allclose

from browsing import (
    choose,
    download,
    drawn,
    drawn_by_place,
    opened,
    saved_rows,
    square,
    traces,
    turn_to,
    write_boundaries,
)
from jeevan.report.datasets import QUERIES
from support import ODD_NAMES, ROOT, connect, jeevan

pytestmark = pytest.mark.slow

BEST = "marts.best_estimates where sex = 'total' and residence = 'total'"
KERALA = "source = 'srs' and area = 'Kerala'"


@pytest.fixture(scope="module")
def report(odd_names_home, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    shapes = [square(90, "DHEMAJI"), square(91, "Kokrajhaar"), square(92, "Elsewhere")]
    boundaries = write_boundaries(folder / "map.json", *shapes, square(85, ODD_NAMES[0], "Bihar"))
    arguments = ["--out", folder / "report.html", "--boundaries", boundaries]
    result = jeevan("report", *arguments, home=odd_names_home)
    assert "Kokrajhaar as Kokrajhar" in result.err
    assert "Elsewhere (Assam)" in result.err
    return folder / "report.html"


@pytest.fixture
def page(browser, report):
    with opened(browser, report) as page:
        yield page


@pytest.fixture(scope="module")
def sql(odd_names_home):
    with connect(odd_names_home) as connection:
        yield lambda query: connection.sql(query).df()


def test_it_opens_on_the_best_estimate_with_sex_and_residence_open(page, sql):
    [india] = sql(f"from {BEST} and area = 'India' and is_latest").itertuples()
    assert f"{india.e0:.1f} years" in page.inner_text("#headline")
    assert page.inner_text("#headline .badge") == "Official"
    for name in ["sex", "residence"]:
        assert page.locator(f"#population select[name={name}]").is_enabled()
    choose(page, "population", area="Sikkim")
    assert page.inner_text("#headline .badge") == "Modelled"
    assert "95% limits" in page.inner_text("#headline")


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
    for chart, name, expected in [
        *[("trend", "Computed here, not official", fits.e0), ("trend", "Trend", fits.fitted_e0)],
        *[("forecast", "Forecast", forecast.ex), ("decomposition", None, change.contribution)],
        ("crossover", "Against age 1", gaps.gap),
    ]:
        assert_allclose(drawn(page, chart, name), expected, atol=1e-4)
    [upper] = [each["y"] for each in traces(page, "forecast") if each["name"] == "Upper limit"]
    assert_allclose(upper, forecast.ex_upper, atol=1e-4)


def test_each_pace_of_the_trend_is_given(page, sql):
    paces = sql(f"from {BEST.replace('best_estimates', 'trends')} and source = 'best_estimates'")
    india = paces.query("area == 'India'")
    assert len(india) > 1
    for row in india.itertuples():
        said = f"From {row.year_from:g} to {row.year_to:g} it changed by {row.apc:+.2f}%"
        assert said in page.inner_text("#trend")


def by_place(rows, column, within):
    return pytest.approx(dict(zip(rows.area, rows[column], strict=True)), abs=within)


def test_states_districts_and_groups_match_the_marts(page, sql):
    turn_to(page, "states")
    states = sql(f"from {BEST} and area != 'India' and is_latest")
    assert len(states) == 36
    assert drawn_by_place(page, "states") == by_place(states, "e0", 1e-4)
    assert page.locator("#states .badge.modelled").count() == sum(states.basis == "modelled")

    choose(page, "districts", state="Assam", source="ahs_2010_11")
    assam = sql("""
        from marts.district_life_expectancy
        where source = 'ahs_2010_11' and state = 'Assam' and is_default order by district
    """).set_index("district")
    assert_allclose(drawn(page, "districts"), assam.e0, atol=1e-4)
    reach = traces(page, "districts")[0]["error_x"]["array"]
    assert_allclose(reach, assam.e0_upper - assam.e0, atol=2e-4)
    assert_allclose(drawn(page, "map"), assam.e0[["Dhemaji", "Kokrajhar"]], atol=1e-4)
    # Wound the wrong way, each square would cover all the world but itself.
    boxes = [shape.bounding_box() for shape in page.locator(".choroplethlocation").all()]
    assert len(boxes) == 5
    assert max(box["width"] for box in boxes) < 375 / 2

    choose(page, "groups", dimension="by religion, 2015-16", group="Muslim")
    gap = sql(
        "from marts.group_gaps "
        "where source = 'nfhs4_calibrated' and subgroup = 'Muslim' and sex = 'total'"
    )
    assert_allclose(drawn(page, "gap"), gap.contribution, atol=1e-3)
    assert "Hindus include the Scheduled Castes" in page.inner_text("#groups")


def test_the_pandemic_registers_and_inequality_match_the_marts(page, sql):
    choose(page, "pandemic", year="2020")
    losses = sql("""
        from marts.life_expectancy_losses where source = 'srs' and year = 2020 and age = 0
        and dimension = 'all' order by e0_loss desc
    """)
    assert drawn_by_place(page, "losses") == by_place(losses, "e0_loss", 1e-3)
    noise = losses.query("e0_loss_lower < 0 < e0_loss_upper").e0_loss
    assert_allclose(drawn(page, "losses", "Within the noise"), noise, atol=1e-3)

    choose(page, "pandemic", measure="excess_registered", year="2021")
    assert "Bihar: Registration is too erratic" in page.inner_text("#pandemic")

    choose(page, "registration", year="2019")
    levels = sql("from marts.death_registration where year = 2019 order by completeness desc")
    assert_allclose(drawn(page, "registration"), 100 * levels.completeness.dropna(), atol=0.01)
    own = "from marts.life_expectancy where sex = 'total' and source"
    for name, source in {
        "As registered": "crs_mp",
        "Corrected or smoothed": "crs_mp_calibrated",
    }.items():
        expected = sql(f"{own} = '{source}'")
        names = expected.area.replace({"^Madhya": "All of Madhya", r" \(.*": ""}, regex=True)
        found = drawn_by_place(page, "own-register", name)
        assert found == by_place(expected.assign(area=names), "e0", 1e-4)

    turn_to(page, "inequality")
    spreads = sql("""
        from marts.lifespan_inequality
        where source = 'srs_life_tables (bundled)' and sex = 'total' and residence = 'total'
    """)
    assert drawn_by_place(page, "inequality") == by_place(spreads, "standard_deviation", 1e-3)


def test_four_populations_are_compared_and_two_are_split_by_age(page, sql):
    choose(page, "compare [aria-label='Choice 3']", area="Bihar", sex="female")
    choose(page, "compare [aria-label='Choice 4']", area="India", residence="rural")
    for name, where in {
        "Kerala": "area = 'Kerala' and sex = 'total' and residence = 'total'",
        "Bihar, females": "area = 'Bihar' and sex = 'female' and residence = 'total'",
        "India, rural": "area = 'India' and sex = 'total' and residence = 'rural'",
    }.items():
        expected = sql(f"from marts.best_estimates where {where} order by year")
        assert_allclose(drawn(page, "compare", name), expected.e0, atol=1e-4)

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
    assert drawn(other, "loss-by-age") == drawn(page, "loss-by-age")
    assert other.input_value("#pandemic select[name=area]") == "Delhi"
    turn_to(other, "compare")
    assert drawn(other, "compare", "Assam")
    turn_to(other, "population")
    assert "Odisha, females" in other.inner_text("#headline")

    # A choice that this report lacks gives way to the default.
    address = other.url.replace("Odisha", "Atlantis")
    other.goto("about:blank")
    other.goto(address)
    other.wait_for_selector("#headline p")
    assert "India, females" in other.inner_text("#headline")
    other.close()


def test_a_district_is_found_by_any_of_its_names(page, sql):
    turn_to(page, "districts")
    rows = sql("from marts.best_district_estimates where sex = 'total'")
    for typed, (state, district) in {
        "kandha": ("Odisha", "Kandhamal"),
        "Allahabad": ("Uttar Pradesh", "Prayagraj"),
        "Barmer, Rajasthan": ("Rajasthan", "Barmer"),
        "Aurangabad (Maharashtra)": ("Maharashtra", "Aurangabad"),
        "dhemaji district": ("Assam", "Dhemaji"),
    }.items():
        page.fill("#district-search", typed)
        page.keyboard.press("Enter")
        e0 = rows.set_index(["state", "district"]).e0[state, district]
        assert re.match(rf"{e0:.1f} years .* in {district}, {state}", page.inner_text("#found"))
    assert len(traces(page, "map")[-1]["locations"]) == 1 == page.locator("#found .badge").count()
    assert traces(page, "map")[-1]["name"] == "Found"
    for typed, said in {
        "nowhere": "No district has that name",
        "Hamirpur": "Uttar Pradesh",
    }.items():
        page.fill("#district-search", typed)
        page.keyboard.press("Enter")
        assert said in page.inner_text("#district-matches")
        assert page.locator("#found").count() == 0


def test_a_chart_gives_its_data_its_picture_and_a_citation(page, sql):
    choose(page, "districts", state="Bihar", source="odd")
    saved = saved_rows(page, "districts")
    assert set(saved.label) == {ODD_NAMES[0], "'=cmd()", ODD_NAMES[2]}
    expected = sql("from marts.district_life_expectancy where source = 'odd' and is_default")
    assert_allclose(saved.value, expected.e0, atol=1e-4)

    turn_to(page, "trend")
    assert download(page, "trend", "PNG").startswith(b"\x89PNG")
    page.click("#trend button:text('Cite')")
    assert "Registrar General" in page.inner_text("#trend .citation")


@pytest.mark.parametrize("width", [375, 1280])
def test_axe_finds_no_serious_fault(browser, report, width):
    with opened(browser, report, width) as page:
        for name in page.locator(".page").evaluate_all("all => all.map((each) => each.id)"):
            turn_to(page, name)
            assert page.evaluate("document.documentElement.scrollWidth") <= width, name
        page.evaluate("document.querySelectorAll('.page').forEach((each) => (each.hidden = false))")
        page.fill("#district-search", "pur")
        found = Axe().run(page).response
    assert len(found["passes"]) > 20
    faults = [each for each in found["violations"] if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in faults] == []


def test_on_paper_no_chart_lies_over_its_caption_and_warnings_show(page):
    page.wait_for_selector("#rates-chart .main-svg")
    page.emulate_media(media="print")
    for figure in page.locator("figure").all():
        chart, caption = (figure.locator(s).first.bounding_box() for s in ("svg", "figcaption"))
        assert 100 < chart["height"] <= caption["y"] - chart["y"] + 1
    assert page.locator("ul.note:visible").count() == page.locator("ul.note").count() > 5
    page.emulate_media(media="screen")


def test_every_choice_draws_and_every_chart_names_its_source_and_unit(page):
    for section, name in [
        *[("population", "source"), ("states", "source"), ("districts", "source")],
        *[("groups", "dimension"), ("groups", "source"), ("replication", "paper")],
        *[("pandemic", "measure"), ("convergence", "source"), ("population", "area")],
        *[("outlook", "area"), ("causes", "area"), ("own-register", "source")],
    ]:
        turn_to(page, section)
        options = page.locator(f"#{section} select[name={name}] option")
        values = options.evaluate_all("all => all.map((option) => option.value)")
        for value in values[:: 7 if name == "area" else 1]:
            choose(page, section, **{name: value})
            text = page.inner_text(f"#{section}").replace(ODD_NAMES[2], "")
            assert not re.search(r"\b(undefined|NaN|null|joinpoints?)\b|marts\.", text)
            captions = page.locator("figcaption").all_text_contents()
            assert len(captions) == page.locator(".chart").count()
            assert all(re.fullmatch(r"Source: .+\. Basis: .+\. Unit: .+", x) for x in captions)


def test_names_stay_text(page):
    choose(page, "districts", state="Bihar", source="odd")
    for name in ODD_NAMES:
        choose(page, "population", area=name)
        assert name in page.inner_text("#headline")
        choose(page, "groups", place=name)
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
