"""The states' people by age, the measures that rest on them, and what a change would save."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq

from jeevan import api
from jeevan.methods.people import project_people
from support import ABRIDGED, LAST_YEAR, made_up_rates, seed

ALL = "sex = 'total' and residence = 'total' and is_latest"


@pytest.fixture(scope="module")
def ask(warehouse):
    return lambda sql: warehouse.sql(sql).df()


@pytest.fixture(scope="module")
def people(ask):
    return ask("from people")


@pytest.fixture(scope="module")
def latest(ask):
    return ask(f"from estimates where {ALL}").set_index(["measure", "place"])


@pytest.fixture
def what_if(bundled_home, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    return lambda place, **options: api.what_if(place, **options).iloc[0]


def test_the_totals_are_the_official_ones_and_no_cell_is_negative(people):
    seeds = ["population/projected_populations", "population/projected_populations_later"]
    official = pd.concat(map(seed, seeds)).set_index(["area", "year"]).population_000 * 1000
    totals = people.groupby(["place", "year"]).population.sum()
    assert len(totals) == 36 * 26 and len(people) == len(totals) * 2 * 19
    assert_allclose(totals, official[totals.index], rtol=1e-9)
    assert_allclose(totals.groupby("year").sum(), official["India"], rtol=2e-5)
    assert (people.population > 0).all() and (people.deaths > 0).all()


def test_indias_ages_are_near_the_technical_groups(people):
    def bands(rows, column):
        return rows.groupby(["year", np.digitize(rows.age, [15, 60])])[column].sum().unstack()

    theirs = 1000 * bands(seed("population/projected_india_ages"), "population_000")
    children, adults, older = (bands(people, "population") / theirs - 1).dropna().abs().max()
    assert max(children, adults) < 0.05
    # Their projection has no pandemic, and model life tables in place of SRS's rates.
    assert older < 0.04


def test_the_states_ages_are_nearer_srss_than_the_census_grown_as_india_is(people):
    srs = seed("srs/srs_age_distribution").query("year == 2024")
    srs = srs.groupby(["area", srs.age.clip(upper=80)]).pct_of_population.sum().unstack() / 100
    srs = srs[~srs.index.str.match("India|Andhra|Telangana|Jammu")]
    census = seed("population/census_populations").pivot_table("population", "area", "age", "sum")
    india = seed("population/projected_india_ages").pivot_table(
        "population_000", "year", "age", "sum"
    )
    # To the middle of the year, as the projections are for 1 March.
    grown = (
        census / census.loc["India"] * india.apply(lambda x: np.interp(2024 + 1 / 3, x.index, x))
    )
    now = people.query("year == 2024")
    ours = now.pivot_table("population", "place", (now.age // 5 * 5).clip(upper=80), "sum")

    def misplaced(counts):
        shares = counts.div(counts.sum(axis=1), axis=0).loc[srs.index]
        return (shares - srs).abs().sum(axis=1).mean() / 2

    assert misplaced(ours) <= misplaced(grown)


def test_the_infants_are_about_those_that_srss_birth_rates_give(people):
    now = people.query(f"year == {LAST_YEAR}")
    infants = now.query("age == 0").groupby("place").population.sum()
    rates = seed("srs/srs_birth_rates").query(f"year == {LAST_YEAR - 1} and residence == 'total'")
    births = rates.set_index("area").births_per_1000 * now.groupby("place").population.sum() / 1000
    # SRS's sample has more young women than any projection, and so more births.
    assert (infants / births).dropna().between(0.7, 1.15).all()


def test_constant_rates_give_lotkas_stable_population():
    """Made-up rates, held for 300 years. The totals grow at Lotka's rate."""
    mx, tfr, boys = made_up_rates(), 3.0, 0.52
    ages = np.arange(0.005, 130, 0.01)
    hazard = mx[np.searchsorted(ABRIDGED, ages) - 1]
    alive = np.exp(-np.cumsum(hazard) * 0.01)
    daughters = (1 - boys) * tfr * ((ages > 20) & (ages < 35)) / 15
    growth = brentq(lambda r: (np.exp(-r * ages) * alive * daughters).sum() * 0.01 - 1, -0.1, 0.1)
    stable = np.bincount(np.searchsorted(ABRIDGED, ages) - 1, np.exp(-growth * ages) * alive)

    years = pd.DataFrame({"year": range(300), "tfr": tfr, "birth_rate": np.nan, "boys": boys})
    years = years.assign(area="A", total=1e6 * np.exp(growth * years.year))
    sexes = pd.DataFrame({"area": "A", "sex": ["male", "female"]})
    census = sexes.merge(pd.DataFrame({"age": range(0, 85, 5), "population": 1.0}), how="cross")
    rates = sexes.merge(pd.DataFrame({"age": ABRIDGED, "mx": mx}), how="cross")
    mothers = pd.DataFrame({"age": [20, 25, 30], "births_per_1000_women": 1.0})
    found = project_people(census, years, rates.merge(years.year, how="cross"), mothers)
    last = np.add.reduceat(found.loc[299].sum().to_numpy(), ABRIDGED)
    assert_allclose(last / last.sum(), stable / stable.sum(), rtol=0.03)
    assert_allclose(found.loc[299].sum(axis=1) / last.sum(), [boys, 1 - boys], atol=1e-9)
    # A cohort that nobody joins or leaves shrinks by its deaths alone.
    assert found.loc[299, 41].sum() / found.loc[298, 40].sum() == pytest.approx(
        np.exp(-mx[ABRIDGED.index(40)]), abs=2e-4
    )


def test_deaths_are_the_people_at_that_years_rates(people, ask):
    annual = ask("""
        select area as place, year_to as year, age, mx from marts.life_tables
        where source = 'srs' and dimension = 'all' and year_from = year_to and age < 85
    """)
    both = people.merge(annual).assign(expected=lambda x: x.population * x.mx)
    assert_allclose(*both.groupby("year")[["deaths", "expected"]].sum().T.to_numpy(), rtol=0.01)
    # Our people have another share of men than SRS's sample has.
    by_age = both.groupby(["year", "age"])[["deaths", "expected"]].sum()
    assert_allclose(by_age.deaths, by_age.expected, rtol=0.03)
    outlook = ask("select area as place, * from marts.forecasts where source = 'best_estimates'")
    later = people.merge(outlook, on=["place", "sex", "year", "age"])
    assert len(later) == 22 * 2 * 19 * (2036 - LAST_YEAR)
    assert_allclose(later.deaths, later.population * later.mx)


def test_a_row_says_what_it_borrows_and_what_is_doubtful(people):
    rows = people.query("year == 2036").drop_duplicates("place").set_index("place")
    codes = rows.caveat_codes
    assert codes.str.contains("borrows_from_india").sum() == 14
    assert set(codes.index[codes.str.contains("ages_of_parent")]) == {"Ladakh", "Telangana"}
    assert rows.warning.dropna().index.tolist() == ["Dadra and Nagar Haveli and Daman and Diu"]


def test_the_older_people_are_those_of_the_table(people, ask):
    older = people.query("age >= 60").groupby("year").population.sum()
    both = ask("""
        select year_to as year, measure, value from estimates
        where place = 'India' and sex = 'total'
        union all
        select year, measure, value from outlook where place = 'India' and sex = 'total'
    """).query("measure.str.endswith('60_plus')")
    found = both.pivot(index="year", columns="measure", values="value")
    assert_allclose(found.people_60_plus, older)
    assert_allclose(found.share_60_plus, 100 * older / people.groupby("year").population.sum())


def test_the_measures_of_rates_follow_from_the_official_tables(latest):
    printed = seed("srs/srs_life_tables").pivot(index="area", columns="age", values="lx")
    chances = latest.value["q30_70"][printed.index]
    assert_allclose(chances, 100 * (1 - printed[70] / printed[30]), atol=0.02)
    # Worked apart, on WHO's standard.
    assert_allclose(
        latest.value["standardised_rate"][["Kerala", "Chhattisgarh"]], [640, 1300], 0.01
    )
    assert latest["rank"]["standardised_rate", "Chhattisgarh"] == 22
    assert latest["rank"]["avoidable_deaths"].isna().all()


def test_the_outlook_of_those_measures_is_that_of_its_life_tables(ask):
    forecasts = ask("from marts.forecasts where source = 'best_estimates' and sex = 'total'")
    alive = forecasts.pivot(index=["area", "year"], columns="age", values="lx")
    ours = ask("from outlook where measure = 'q30_70' and sex = 'total'").set_index(
        ["place", "year"]
    )
    assert_allclose(ours.value[alive.index], 100 * (1 - alive[70] / alive[30]), atol=0.02)
    assert ((ours.value_lower < ours.value) & (ours.value < ours.value_upper)).all()


def test_avoidable_deaths_are_those_beyond_the_best_three_and_add_up(people, ask, latest):
    tables = ask("from survival where is_latest and residence = 'total'")
    cells = people.query("year == 2022").merge(tables, on=["place", "sex", "age"])
    cells["expected"] = cells.population * cells.mx
    best = cells[cells.place.isin(["Kerala", "Himachal Pradesh", "Jammu and Kashmir"])]
    pool = best.groupby(["sex", "age"])[["expected", "population"]].sum()
    bihar = cells.query("place == 'Bihar'").set_index(["sex", "age"])
    beyond = (bihar.expected - bihar.population * pool.expected / pool.population).sum()
    found = latest.value["avoidable_deaths"]
    assert found["Bihar"] == pytest.approx(beyond)
    assert len(found) == 37 and found["India"] == pytest.approx(found.drop("India").sum())


def test_bihar_with_keralas_infant_mortality(what_if):
    row = what_if("Bihar", rates_of="Kerala", to_age=0)
    assert row.years_gained == pytest.approx(1.26, abs=0.01)
    assert row.deaths_avoided == pytest.approx(51_000, rel=0.05)
    assert (row.e0, row.e0_after) == (69.5, pytest.approx(69.5 + row.years_gained))
    assert row.years_gained_lower < row.years_gained < row.years_gained_upper
    assert "not the effect of any programme" in row.note


def test_all_of_anothers_rates_give_its_e0_and_the_difference(what_if, latest):
    row = what_if("Bihar", rates_of="Kerala")
    assert row.e0_after == pytest.approx(latest.value["e0", "Kerala"], abs=0.1)
    gap = api.difference("Kerala", "Bihar").iloc[0]
    assert row.years_gained_upper - row.years_gained == pytest.approx(1.96 * gap.se, rel=0.2)


@pytest.mark.parametrize("change", [{"cut": 0}, {"rates_of": "Bihar"}])
def test_no_change_changes_nothing(what_if, change):
    row = what_if("Bihar", **change)
    assert (row.filter(regex="gained|avoided") == 0).all()
    assert (row.e0_after, row.e0_after_upper) == (row.e0, row.e0_upper)


@pytest.mark.parametrize("change", [{"cut": 0.25}, {"rates_of": "Kerala"}])
def test_separate_ages_add_up(what_if, change):
    spans = [(0, 0), (1, 17), (18, 69), (70, None)]
    parts = [what_if("India", from_age=a, to_age=b, sex="female", **change) for a, b in spans]
    whole = what_if("India", sex="female", **change)
    assert_allclose(
        pd.DataFrame(parts)[["deaths", "deaths_avoided"]].sum(),
        [whole.deaths, whole.deaths_avoided],
    )
    if "cut" in change:
        assert whole.deaths_avoided == pytest.approx(whole.deaths / 4)


def test_a_cut_is_the_life_table_of_the_cut_rates(what_if, ask, life_table):
    rates = ask("select age, mx from survival where place = 'Goa' and " + ALL)
    cut = rates.assign(mx=rates.mx * np.where(rates.age.between(30, 69), 0.5, 1))
    row = what_if("Goa", cut=0.5, from_age=30, to_age=69)
    gained = life_table(cut).ex[0] - life_table(rates).ex[0]
    assert row.years_gained == pytest.approx(gained, abs=0.02)
    assert row.basis == "modelled" and "Modelled" in row.note


@pytest.mark.parametrize(
    ("place", "options", "message"),
    [
        ("Bihr", {"cut": 0.1}, "Did you mean Bihar"),
        ("Bihar", {"rates_of": "Kerela"}, "Did you mean Kerala"),
        ("Bihar", {"cut": 25}, "a quarter is 0.25"),
        ("Bihar", {"cut": -0.1}, "from 0 to 1"),
        ("Bihar", {"cut": float("nan")}, "from 0 to 1"),
        ("Bihar", {"cut": 1}, "nobody would ever die"),
        ("Bihar", {}, "Give only one"),
        ("Bihar", {"cut": 0.1, "rates_of": "Goa"}, "Give only one"),
        ("Bihar", {"cut": 0.1, "from_age": 30, "to_age": 20}, "first and the last age"),
        ("Bihar", {"cut": 0.1, "to_age": 90}, "85 are one group"),
        ("Patna (Bihar)", {"cut": 0.1}, "no death rates by age"),
        ("Bihar", {"rates_of": "Japan"}, "Japan has no death rates by age"),
    ],
)
def test_an_impossible_question_is_refused(what_if, place, options, message):
    with pytest.raises(api.JeevanError, match=message):
        what_if(place, **options)


def test_the_uns_india_stands_apart_and_no_country_is_ranked(latest, mart):
    rows = latest.loc["e0"]
    assert rows.value[["India (UN)", "Bangladesh"]].round(1).tolist() == [72.0, 74.7]
    countries = rows.query("kind == 'country'")
    assert len(countries) == 35 and countries["rank"].isna().all()
    assert countries.warning.str.contains(r"only with India \(UN\)").all()
    said = mart("briefs").query("topic == 'Beside other countries'").set_index("area").text
    # Bihar is 1.1 years below India, and so below the UN's India by as much.
    assert len(said) == 37 and "Bihar would have about 71" in said["Bihar"]
    assert "Bangladesh 74.7" in said["India"]
    assert len(mart("briefs").query("subject in ('people', 'avoidable')").basis.dropna()) == 2 * 37
