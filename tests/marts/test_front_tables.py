"""The obvious query of a front table is the right one, whatever has been imported."""

import re

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from support import LAST_YEAR, OFFICIAL_TO, ROOT, connect, jeevan, seed, write_csv

TABLES = ["causes", "estimates", "measures", "outlook", "own_estimates", "people", "places"]
TABLES += ["social_groups", "sources", "survival"]
E0 = "from estimates where measure = 'e0'"
ALL = "sex = 'total' and residence = 'total'"
PEOPLE = ["place", "sex", "residence", "year_from", "year_to"]
CAVEATS = seed("lookups/caveats").set_index("code")


@pytest.fixture(scope="module", params=["bundled_home", "real_files_home", "odd_names_home"])
def home(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="module")
def ask(home):
    with connect(home) as connection:
        yield lambda sql: connection.sql(sql).df()


@pytest.fixture(scope="module")
def bundled(warehouse):
    return lambda sql: warehouse.sql(sql).df()


@pytest.fixture(scope="module")
def mine(odd_names_home):
    with connect(odd_names_home) as connection:
        yield lambda sql: connection.sql(sql).df()


def printed(area, sex="total"):
    where = f"year_to == {OFFICIAL_TO} and residence == 'total' and sex == @sex and area == @area"
    return seed("srs/srs_life_expectancy").query(where).e0.item()


def test_show_tables_lists_them_and_nothing_else(ask):
    assert ask("show tables").name.tolist() == TABLES


def test_india_has_one_figure_for_a_period(ask):
    rows = ask(f"{E0} and {ALL} and place = 'India' and year_to = {OFFICIAL_TO}")
    assert rows[["value", "basis", "is_latest"]].to_numpy().tolist() == [
        [printed("India"), "official", True]
    ]


def test_a_year_has_one_forecast(ask):
    rows = ask("from outlook where place = 'Kerala' and year = 2040 and measure = 'e0'")
    assert sorted(rows.sex) == ["female", "male", "total"]


def test_the_first_rank_is_keralas_and_a_modelled_figure_has_none(ask):
    assert ask(f"{E0} and {ALL} and is_latest and rank = 1").place.tolist() == ["Kerala"]
    assert ask("from estimates where rank > 0 and (basis = 'modelled' or kind != 'state')").empty
    infants = ask(f"from estimates where measure = 'infant_mortality' and {ALL} and is_latest")
    ranked = infants.dropna(subset="rank").sort_values("rank")
    assert len(ranked) >= 20 and ranked.value.is_monotonic_increasing


def test_the_sexes_differ_by_the_printed_gap(ask):
    rows = ask(f"{E0} and place = 'India' and residence = 'total' and is_latest").set_index("sex")
    assert rows.value["female"] - rows.value["male"] == pytest.approx(
        printed("India", "female") - printed("India", "male")
    )


def test_causes_add_up_and_the_latest_are_the_four_groups(ask):
    causes = ask("from causes")
    assert_allclose(causes.groupby(["place", "sex", "period"]).share.sum(), 1)
    latest = causes.query("is_latest and sex == 'total'")
    assert len(latest) == 4 and set(latest.period) == {"2021-23"}
    assert "Other causes" not in set(causes.cause)


def test_places_have_no_population_to_add_up(ask):
    places = ask("from places")
    assert "population" not in places
    assert places.kind.value_counts().to_dict() == {
        "district": 786,
        "state": 36,
        "country": 35,
        "india": 1,
    }
    assert set(ask("select distinct place from estimates").place) <= set(places.place)


def test_patna_has_one_figure(ask):
    rows = ask(f"{E0} and {ALL} and place like 'Patna%'")
    assert rows[["place", "basis"]].to_numpy().tolist() == [["Patna (Bihar)", "modelled"]]


def test_a_register_gives_its_corrected_figure_with_the_raw_one_beside_it(mine):
    rows = mine("from own_estimates where import_name = 'crs_mp' and measure = 'e0'")
    tables = mine("select *, area as place from marts.life_expectancy where not is_smoothed")
    for column, source in [("value", "crs_mp_calibrated"), ("uncorrected_value", "crs_mp")]:
        both = rows.merge(tables[tables.source == source], on=PEOPLE, validate="1:1")
        assert len(both) == rows[column].count() >= 90
        assert_allclose(both[column], both.e0)
    assert rows.uncorrected_value.mean() > rows.value.mean() + 1


def test_every_import_with_a_life_expectancy_is_in_own_estimates(mine):
    own = mine("from own_estimates where measure = 'e0' and uncorrected_value is null")
    tables = mine("""
        select *, area as place from marts.life_expectancy
        where not is_smoothed and e0 is not null and source in ('own_rates', 'odd', 'sikar', 'ward')
    """)
    both = tables.merge(own, on=["source", "dimension", "subgroup", *PEOPLE], validate="1:1")
    assert len(both) == len(tables) > 150
    assert_allclose(both.value, both.e0)
    assert mine("from estimates where source in ('own_rates', 'odd', 'sikar')").empty


def assert_same(ask, front, mart, least):
    ours, theirs = (ask(f"from ({sql}) order by all") for sql in (front, mart))
    assert len(ours) >= least
    pd.testing.assert_frame_equal(ours, theirs.set_axis(ours.columns, axis=1), check_dtype=False)


def test_life_expectancies_are_their_marts(ask):
    key = "sex, residence, year_from, year_to"
    figure = f"select place, {key}, value, value_lower, value_upper, basis {E0}"
    best = f"select area, {key}, e0, e0_lower, e0_upper, basis from marts.best_estimates"
    assert_same(ask, f"{figure} and kind in ('india', 'state')", best, 1000)
    districts = """
        select district || ' (' || state || ')', sex, 'total', year_from, year_to,
            e0, e0_lower, e0_upper, 'modelled'
        from marts.best_district_estimates
    """
    assert_same(ask, f"{figure} and kind = 'district'", districts, 3 * 786)
    at_60 = f"""
        select area, {key}, e60 from marts.best_estimates
        where e60 is not null and (basis != 'modelled' or {ALL})
    """
    assert_same(ask, f"select place, {key}, value from estimates where measure = 'e60'", at_60, 300)


@pytest.mark.parametrize(
    ("measure", "column"), [("infant_mortality", "imr"), ("under_five_mortality", "u5mr")]
)
def test_official_child_mortality_is_its_marts(ask, measure, column):
    rows = ask(f"from estimates where measure = '{measure}' and basis = 'official'")
    rates = ask(f"select *, area as place from marts.vital_rates where {column} is not null")
    latest = rows.query(f"year_to == {LAST_YEAR} and source == 'srs_bulletin'")
    both = rows.merge(rates, on=["source", *PEOPLE], validate="1:1")
    assert len(latest) >= 23 and len(both) == (rows.source == "srs_bulletin").sum()
    assert_allclose(both.value, 1000 * both[column])


def test_the_other_tables_are_their_marts(ask):
    forecasts = "from marts.forecasts where source = 'best_estimates' and is_default"
    for measure, age, figure in [
        ("e0", 0, "ex, ex_lower, ex_upper"),
        ("e60", 60, "ex, ex_lower, ex_upper"),
        ("infant_mortality", 0, "1000 * qx, 1000 * qx_lower, 1000 * qx_upper"),
        ("under_five_mortality", 0, "1000 * q5, 1000 * q5_lower, 1000 * q5_upper"),
    ]:
        ours = "select place, sex, year, value, value_lower, value_upper from outlook"
        theirs = f"select area, sex, year, {figure} {forecasts} and age = {age}"
        assert_same(ask, f"{ours} where measure = '{measure}'", theirs, 1000)
    columns = "sex, residence, year_to, age, mx, qx, lx, dx, person_years, ex"
    theirs = f"select area, {columns} from marts.best_life_tables"
    assert_same(ask, f"select place, {columns} from survival", theirs, 5000)
    assert_same(ask, "from sources", "from marts.sources", 20)
    for ours, theirs in [
        (
            "select source, sex, year_to, cause, share, years_lost from causes",
            "select cause_source, sex, year_to, cause, share, years_lost "
            "from marts.causes_of_death",
        ),
        (
            "select source, subgroup, sex, value from social_groups where measure = 'e0'",
            "select source, subgroup, sex, e0 from marts.life_expectancy",
        ),
    ]:
        assert len(ask(ours)) >= 4 and ask(f"{ours} except {theirs}").empty


def test_warnings_are_short_plain_and_few(ask):
    tables = [name for name in TABLES if name not in ("measures", "places", "sources")]
    each = (f"select warning from {name}" for name in [*tables, "marts.briefs"])
    warnings = ask(" union ".join(each)).warning.dropna()
    assert len(warnings) > 10 and warnings.str.len().max() <= 200
    assert not warnings.str.contains(r"jeevan|--|\w_\w|[{`]").any()
    official = ask("from estimates where basis = 'official'")
    assert official.warning.notna().mean() <= 0.25
    assert official.query("measure == 'e0'").warning.notna().mean() <= 0.25


def test_any_two_headlines_fit_a_warning_and_only_advice_names_a_flag():
    assert CAVEATS.headline.notna().all() and CAVEATS.headline.str.len().max() <= 99
    assert not CAVEATS.headline.str.contains(r"jeevan|--|\w_\w|[{`]|\bSRS|\be0\b").any()
    assert not CAVEATS.text.str.contains(r"jeevan |--\w").any()


def test_what_is_true_of_every_row_stays_in_the_codes(bundled):
    rows = bundled(f"{E0} and {ALL} and is_latest").set_index("place")
    assert rows.warning[["India", "Bihar", "Meghalaya"]].isna().all()
    assert "shock_in_period" in rows.caveat_codes["India"].split(",")
    assert "modelled" in rows.caveat_codes["Meghalaya"].split(",")


def test_a_district_has_its_states_warning(bundled):
    rows = bundled(f"from ({E0} and {ALL} and is_latest) inner join places using (place, kind)")
    states = rows.query("kind == 'state'").set_index("state").warning.dropna()
    districts = rows[(rows.kind == "district") & rows.state.isin(states.index)]
    assert CAVEATS.headline["infants_far_below_nfhs"] in states["Manipur"]
    assert len(districts) > 70
    assert all(states[row.state] in row.warning for row in districts.itertuples())


def test_a_register_that_gives_a_shorter_life_is_told_wherever_adults_count(bundled):
    lower = bundled("""
        select area from marts.register_life_expectancy
        where sex = 'total' and srs_e0 - register_e0 >= 2
    """).area
    assert len(lower) == 7
    for table, where in {
        "estimates": f"measure = 'e0' and {ALL} and is_latest",
        "outlook": "measure = 'e0' and sex = 'total'",
        "(select *, area as place from marts.annuities)": "sex = 'total'",
        "(select *, area as place from marts.targets)": "measure = 'e0'",
    }.items():
        told = f"from {table} where {where} and caveat_codes like '%register_gives_less%'"
        assert {place for place in bundled(told).place if "(" not in place} == set(lower), table
    for table in ["estimates", "marts.targets"]:
        children = f"from {table} where regexp_matches(measure, 'mortality|imr|u5mr')"
        assert bundled(f"{children} and caveat_codes like '%register_gives_less%'").empty


def test_a_small_states_parts_have_no_measure_of_one_age(bundled):
    rows = bundled(f"from estimates where place = 'Arunachal Pradesh' and not ({ALL})")
    rows = rows[~rows.measure.str.endswith("60_plus")]
    assert set(rows.measure) == {"e0", "avoidable_deaths"} and rows.value_lower.notna().all()


def test_the_remainder_gains_nothing_and_the_sexes_share_their_tables(mart):
    causes = mart("causes_of_death")
    is_rest = causes.cause == "Other causes"
    assert is_rest.any() and causes.years_gained.isna().equals(is_rest)
    assert (causes.groupby(["cause_source", "year_from"]).table_to.nunique() == 1).all()


def test_a_small_states_districts_rest_on_its_own_table(bundled_home, bundled, tmp_path):
    own = bundled(f"from marts.best_estimates where area = 'Meghalaya' and {ALL}").iloc[0]
    rows = [["state", "district", "year", "imr"], ["Meghalaya", "Ri Bhoi", 2022, 1000 * own.q0]]
    result = jeevan("districts", write_csv(tmp_path / "a.csv", rows), home=bundled_home)
    found = result.frame().query("is_default and sex == 'total'")
    assert found.e0.item() == pytest.approx(own.e0, abs=0.01)


def test_delhi_has_13_districts_and_shahdara_can_be_found(bundled):
    delhi = bundled("from places where state = 'Delhi' and kind = 'district'")
    assert len(delhi) == 13 and "Shahdara" not in set(delhi.district)
    assert delhi.other_names.str.contains("Shahdara").any()
    assert len(bundled("from marts.district_names where district = 'Shahdara'")) == 1


def test_the_api_returns_them_and_knows_a_misspelling(bundled_home, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    wanted = {"measure": "e0", "is_latest": True, "sex": ["male", "female"], "residence": "total"}
    rows = api.table("estimates", place="Kerala", **wanted)
    assert rows.value.tolist() == [printed("Kerala", "female"), printed("Kerala", "male")]
    with pytest.raises(api.JeevanError, match="Did you mean Kerala"):
        api.table("estimates", place="Kerela")
    with pytest.raises(api.JeevanError, match=re.escape("Pune (Maharashtra)")):
        api.table("estimates", place="Pune")
    with pytest.raises(api.JeevanError, match="Did you mean estimates"):
        api.table("estimate")


def test_the_readme_teaches_them_alone():
    readme = (ROOT / "README.md").read_text()
    assert len(readme.splitlines()) < 100 and "marts." not in readme
    assert all(f"| `{name}` |" in readme for name in TABLES)
    listed = re.findall(r"\]\(([\w-]+\.md)\)", (ROOT / "docs/README.md").read_text())
    assert {"README.md", *listed} == {page.name for page in (ROOT / "docs").glob("*.md")}
