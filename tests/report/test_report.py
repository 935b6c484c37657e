"""The report's figures against the warehouse's, in headless Chromium with no network."""

import re

import pytest
import yaml
from numpy.testing import assert_allclose

from browsing import (
    beside,
    choose,
    drawn,
    drawn_by_place,
    opened,
    picture,
    saved_rows,
    search,
    square,
    traces,
    visit,
    write_boundaries,
)
from jeevan.report.datasets import QUERIES
from support import ODD_NAMES, ROOT, jeevan

pytestmark = pytest.mark.slow

E0 = "from estimates where measure = 'e0'"
ALL = "sex = 'total' and residence = 'total'"
INDORE = "Indore (Madhya Pradesh)"


@pytest.fixture(scope="module")
def page(browser, report):
    with opened(browser, report) as page:
        yield page


def by_place(rows, column="value", place="place"):
    return pytest.approx(dict(zip(rows[place], rows[column], strict=True)), abs=1e-3)


def test_a_states_charts_are_its_figures(page, sql):
    visit(page, place="Kerala")
    own = sql(f"{E0} and place = 'Kerala' and residence = 'total' order by year_to")
    everyone, women, men = (own[own.sex == sex].value for sex in ["total", "female", "male"])
    assert_allclose(drawn(page, "trend", "Kerala"), everyone)
    assert_allclose(drawn(page, "sexes", "Women"), women)
    assert_allclose(drawn(page, "sex-gap"), women.to_numpy() - men.to_numpy(), atol=1e-9)
    ahead = sql("from outlook where place = 'Kerala' and measure = 'e0' and sex = 'total'")
    assert_allclose(drawn(page, "forecast", "Kerala, forecast"), ahead.value, atol=1e-4)
    *_, upper = [each["y"] for each in traces(page, "forecast") if each["name"] == "Upper limit"]
    assert_allclose(upper, ahead.value_upper, atol=1e-4)
    table = sql(f"from survival where place = 'Kerala' and {ALL} and is_latest")
    assert_allclose(drawn(page, "survivors"), table.lx, atol=0.5)
    assert page.locator("#life-table td:last-child").all_inner_texts() == [
        f"{ex:.1f}" for ex in table.ex
    ]
    best = f"source = 'best_estimates' and area = 'Kerala' and {ALL}"
    change = sql(
        f"from marts.decompositions where {best} and is_whole_series and method = 'arriaga'"
    )
    assert_allclose(drawn(page, "change"), change.contribution, atol=0.02)
    gaps = sql(f"from marts.crossovers where {best} and pivot_age = 1 order by year")
    assert_allclose(drawn(page, "crossover", "Against age 1"), gaps.gap, atol=1e-4)
    assert drawn_by_place(page, "world")["Bangladesh"] == pytest.approx(74.7, abs=0.05)


@pytest.mark.parametrize("place", ["India", "Bihar"])
def test_the_pyramid_and_the_avoidable_deaths_add_up(page, sql, place):
    visit(page, place=place)
    people = sql(f"from people where '{place}' in (place, 'India') and year in (2024, 2036)")
    totals = saved_rows(page, "pyramid").groupby(["period", "sex"]).value.sum()
    assert_allclose(totals, people.groupby(["year", "sex"]).population.sum(), atol=20)
    men = next(each for each in traces(page, "pyramid") if each["x"][0] < 0)
    assert men["customdata"][0].startswith("Men aged 0-4, 2024")
    total = sql(
        f"from estimates where measure = 'avoidable_deaths' and place = '{place}' and {ALL}"
    )
    assert sum(drawn(page, "avoidable")) == pytest.approx(total.value.item(), abs=1)


def test_the_states_have_their_limits_ranks_and_targets(page, sql):
    visit(page, at="states")
    states = sql(f"{E0} and {ALL} and kind = 'state' and is_latest")
    assert len(states) == 36 and drawn_by_place(page, "states") == by_place(states)
    row = states.set_index("place").loc["Punjab"]
    ranks = f"{row['rank']} ({row.rank_best} to {row.rank_worst})"
    limits = f"{row.value_lower:.1f} to {row.value_upper:.1f}"
    assert page.locator("tr", has_text="Punjab").inner_text().split("\t")[2:4] == [limits, ranks]
    choose(page, "states", measure="infant_mortality")
    infants = sql(f"from estimates where measure = 'infant_mortality' and {ALL} and is_latest")
    assert drawn_by_place(page, "states") == by_place(infants.query("kind == 'state'"))

    visit(page, at="outlook")
    assert page.locator("#targets tbody tr").count() == 37
    [goal] = sql("from marts.targets where area = 'Assam' and year = 2030").itertuples()
    said = page.locator("#targets tr", has_text="Assam").locator("td").last.inner_text()
    assert said == f"{goal.status.title()}: {goal.probability:.0%}\n34 in 2024"


def test_a_registers_district_opens_on_its_corrected_figure(page, sql):
    own = sql(f"from own_estimates where import_name = 'crs_mp' and measure = 'e0' and {ALL}")
    row = own.set_index("place").loc[INDORE]
    assert search(page, "Indore", "ArrowDown") == INDORE
    assert page.inner_text("#headline .big") == f"{row.value:.1f} years"
    assert f"as they stand would give {row.uncorrected_value:.1f}" in page.inner_text("#headline")
    districts = own[own.kind == "district"]
    names = districts.assign(place=districts.place.str.removesuffix(" (Madhya Pradesh)"))
    assert drawn_by_place(page, "own") == by_place(names)
    assert float(page.locator("#life-table td:last-child").first.inner_text()) == round(
        row.value, 1
    )
    # The modelled figure points to it.
    assert search(page, "Indore") == INDORE
    assert f'Your data "crs_mp": {row.value:.1f} years' in page.inner_text("#headline")


def test_a_comparison_credits_both_sources_and_gives_the_limits(page, sql):
    visit(page, at="compare", compare2_place="Goa")
    [goa] = sql(f"{E0} and {ALL} and place = 'Goa'").itertuples()
    assert f"{goa.value_lower:.1f} to {goa.value_upper:.1f}" in page.inner_text("#compare table")
    assert drawn(page, "compare", "Goa") == pytest.approx([goa.value], abs=1e-4)
    for chart in ["compare", "gap"]:
        cited = beside(page, chart).locator(".citation").text_content()
        assert "Registrar General, India" in cited and "Jeevan. Life expectancy modelled" in cited


def test_a_gap_by_age_says_who_is_ahead_by_the_briefs_figure(page, sql):
    visit(page, at="compare", compare1_place="Uttar Pradesh", compare2_place="Kerala")
    title = beside(page, "gap").locator("h3").inner_text()
    assert title == "Life expectancy in 2020-24: Kerala 6.9 years ahead of Uttar Pradesh"
    # Arriaga's own formula: a direct effect, and an indirect one through the survivors.
    low, high = (
        sql(f"from marts.best_life_tables where area = '{area}' and {ALL} and year_to = 2024")
        for area in ["Uttar Pradesh", "Kerala"]
    )
    direct = high.lx * (high.person_years / high.lx - low.person_years / low.lx)
    after = low.person_years_above * (high.lx / low.lx - high.lx.shift() / low.lx.shift())
    parts = drawn(page, "gap")
    assert_allclose(parts, (direct + after.shift(-1, fill_value=0)) / 1e5, rtol=0.015, atol=2e-3)
    assert sum(parts) == pytest.approx(75.6 - 68.7)
    visit(page, place="Uttar Pradesh")
    assert "6.9 years behind Kerala" in page.inner_text("[data-subject=ages]")
    assert drawn(page, "cost") == pytest.approx(parts)


def test_convergence_has_every_state_or_says_why_not(page, sql):
    visit(page, at="inequality")
    for since in ["2010-14", "1995-99"]:
        choose(page, "convergence", period=since)
        wide = sql(f"{E0} and {ALL} and kind = 'state'").pivot(
            index="place", columns="period", values="value"
        )
        gains = (wide["2020-24"] - wide[since]).rename("value")
        assert drawn_by_place(page, "convergence") == by_place(gains.dropna().reset_index())
        reason = page.inner_text("#convergence .empty")
        assert all(name in reason for name in gains.index[gains.isna()]) and since in reason
    spreads = sql(
        f"from marts.lifespan_inequality where source like 'srs_life_tables (%' and {ALL}"
    )
    assert drawn_by_place(page, "inequality") == by_place(spreads, "standard_deviation", "area")


def test_the_pandemic_and_the_registers_are_their_marts(page, sql):
    visit(page, at="pandemic", losses_period="2020")
    losses = sql("""
        from marts.life_expectancy_losses
        where source = 'srs' and year = 2020 and age = 0 and dimension = 'all'
    """)
    assert drawn_by_place(page, "losses") == by_place(losses, "e0_loss", "area")
    choose(page, "excess", count="The register of deaths")
    excess = sql("from marts.excess_deaths where source = 'crs (bundled)' and year = 2021")
    saved = saved_rows(page, "excess").set_index("place")
    expected = excess.dropna(subset="excess").set_index("area").loc[saved.index]
    columns = ["deaths", "expected_deaths", "excess", "excess_lower", "excess_upper"]
    assert_allclose(saved[columns], expected[columns], atol=0.5)
    assert_allclose(saved.value, 100 * expected.excess_share, atol=1e-3)
    assert "x" not in saved
    assert "Nagaland. Registration is too erratic" in page.inner_text("#excess")
    assert "more likely too low" in page.locator("#excess .note li").first.inner_text()

    visit(page, at="registers", year_period="2019")
    levels = sql("select *, 100 * completeness as value from marts.death_registration")
    levels = levels.query("year == 2019").dropna(subset="value")
    assert drawn_by_place(page, "registration") == by_place(levels, place="area")


def test_groups_open_on_caste_and_causes_on_their_shares(page, sql):
    visit(page, at="groups")
    menu = page.locator("select[name=dimension] option").all_inner_texts()
    assert menu[:3] == ["Caste", "Religion", "Wealth"]
    groups = sql("from social_groups where measure = 'e0' and sex = 'total'").set_index("subgroup")
    assert drawn_by_place(page, "groups")["Scheduled Castes"] == pytest.approx(
        groups.value["SC"], abs=1e-4
    )
    choose(page, "groups", dimension="religion")
    choose(page, "gap", group="Muslim")
    gap = abs(round(groups.value["Muslim"], 1) - round(groups.value["Hindu"], 1))
    assert sum(drawn(page, "gap")) == pytest.approx(gap)
    assert "Hindus include the Scheduled Castes" in page.inner_text("#groups")
    visit(page, at="causes")
    assert_allclose(drawn(page, "causes"), 100 * sql("from causes").share, atol=1e-3)
    choose(page, "causes", credit="hospital")
    assert sum(drawn(page, "causes")) == pytest.approx(100, abs=0.01)


def test_a_forecasts_picture_has_its_figure_and_says_whose_it_is(page, sql):
    visit(page, at="outlook", outlook_place="Kerala")
    [row] = sql(
        "from outlook where place = 'Kerala' and measure = 'e0' and sex = 'total' and year = 2040"
    ).itertuples()
    words = picture(page, "outlook")
    assert words.startswith("Life expectancy at birth in Kerala: Jeevan's forecast to 2040")
    assert f"{row.value:.1f} (95% limits {row.value_lower:.1f} to {row.value_upper:.1f})" in words


def test_a_map_has_borders_a_key_and_a_new_districts_parent(page, sql):
    visit(page, place="Balotra (Rajasthan)")
    rows = sql("from marts.best_district_estimates where state = 'Rajasthan' and sex = 'total'")
    assert drawn_by_place(page, "districts") == by_place(rows, "e0", "district")
    mapped = rows[rows.district.isin(["Barmer", "Jalore"])]
    assert drawn_by_place(page, "districts-map") == by_place(mapped, "e0", "district")
    _, filled, outlined = traces(page, "districts-map")
    assert filled["marker"]["line"] == {"color": "#1c2430", "width": 0.8}
    assert outlined["geojson"]["features"][0]["geometry"]["coordinates"][0][0][0][0] == 71
    for words in [page.text_content("#districts-map-chart"), picture(page, "districts-map")]:
        assert "Outlined: Barmer, from which Balotra was made" in words and "Years" in words
    # Wound the wrong way, each square would cover all the world but itself.
    boxes = [shape.bounding_box() for shape in page.locator(".choroplethlocation").all()]
    assert len(boxes) == 5 and max(box["width"] for box in boxes) < 390 / 2


def test_names_stay_text(page):
    for name in ODD_NAMES:
        visit(page, at="own", own_credit="odd", own_place=name)
        assert name in page.inner_text("#headline")
        assert ODD_NAMES[1] in page.text_content("#own-groups-chart")
        visit(page, place=name)
        assert name in page.inner_text(".empty")
    visit(page, at="own", own_credit="odd", own_place=f"{ODD_NAMES[0]} (Bihar)")
    assert set(saved_rows(page, "own").label) == {ODD_NAMES[0], "'=cmd()", ODD_NAMES[2]}
    assert len(drawn(page, "own-map")) == 1
    page.fill("#search", "script")
    assert page.locator("#matches li").count() > 0
    assert page.evaluate("window.ran") is None
    assert page.locator("main img, main script, header img").count() == 0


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
    queries = " ".join(QUERIES.values())
    front = {path.stem for path in (ROOT / "models/front").glob("front_*.sql")}
    used = {name for name in front if re.search(rf"(from|join) {name[6:]}\b", queries)}
    used |= set(re.findall(r"(?:marts|seeds)\.(\w+)", queries.replace(".caveats", ".caveat_facts")))
    assert report == used
    assert bi >= front | {path.stem for path in (ROOT / "models/marts").rglob("*.sql")}
