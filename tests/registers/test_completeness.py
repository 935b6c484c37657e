"""Completeness from two censuses, and a census carried to another year."""

import numpy as np
import pandas as pd
import pytest

from jeevan import api
from support import jeevan, made_up_rates, seed

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")


def two_censuses(completeness, second_coverage=1.0):
    """A made-up closed population, whose births rise and then fall, and whose death rates fall."""
    ages, people, deaths = np.arange(111), np.zeros(111), np.zeros(111)
    for year in range(-150, 10):
        if year == 0:
            first = people
        surviving = np.exp(-made_up_rates(np.arange(112), 1.3 * 0.99 ** max(year, -50))[:-1])
        halves = np.sqrt(surviving[:-1] * surviving[1:])
        births = 1e5 * np.exp(0.025 * min(year, -15) - 0.01 * max(year + 15, 0))
        later = np.append(births * surviving[0] ** 0.5, people[:-1] * halves)
        lost = people[:-1] * (1 - halves) / 2
        deaths += (year >= 0) * (np.append(lost, 0) + np.append(births - later[0], lost)) / 10
        people = later
    counts = {"population_1": first, "population_2": people * second_coverage}
    rows = pd.DataFrame(counts | {"deaths": completeness * deaths})
    return rows.groupby(np.minimum(ages // 5 * 5, 85)).sum().round().reset_index(names="age")


@pytest.mark.parametrize("completeness", [0.55, 0.8, 1])
def test_each_method_recovers_a_known_completeness(completeness):
    found = api.completeness(two_censuses(completeness), ["2001-03-01", "2011-03-01"])
    assert found.method.tolist() == ["ggb", "seg", "ggb-seg"]
    assert found.completeness.tolist() == pytest.approx([completeness] * 3, abs=0.03)


def test_a_census_that_counts_fewer_misleads_extinct_generations_alone():
    found = api.completeness(two_censuses(0.8, 0.96), [2001, 2011]).set_index("method")
    assert found.census_coverage["ggb"] == pytest.approx(1 / 0.96, abs=0.01)
    errors = (found.completeness - 0.8 / 0.96**0.5).abs()
    assert errors["ggb"] < 0.03 and errors["ggb-seg"] < 0.03 < errors["seg"]


def test_the_points_and_the_refusals(tmp_path):
    two_censuses(0.8).rename(columns={"population_2": "later"}).to_csv(
        path := tmp_path / "a.csv", index=False
    )

    def run(*flags):
        return jeevan("completeness", path, "--dates", 2001, 2011, *flags)

    assert "--column population_1=HEADING" in run().refusal()
    named = ["--column", "population_2=later"]
    points = (
        run(*named, "--points", "--ages", 15, 60).frame().query("method == 'ggb' and is_fitted")
    )
    assert points.age.tolist() == list(range(15, 65, 5))
    assert np.polyfit(points.x, points.y, 1)[0] == pytest.approx(1 / 0.8, abs=0.04)
    assert "within 5 to 80" in run(*named, "--ages", 25, 85).refusal()
    assert "after the first" in run(*named, "--dates", 2011, 2001).refusal(2)


def test_mozambique(reference):
    path = reference / "completeness/mozambique.csv"
    found = jeevan("completeness", path, "--dates", 1997, 2007, "--ages", 25, 55).frame()
    found = found[found.method == "ggb"].set_index("sex")
    assert found.completeness.round(3).to_dict() == {"male": 0.702, "female": 0.658}
    assert (found.completeness_highest - found.completeness_lowest > 0.1).all()


def test_the_census_carried_to_2024_against_srss_ages():
    census = seed("population/census_populations").dropna(subset="age")
    census = census.groupby(["area", "year", "age"], as_index=False).population.sum()
    srs = seed("srs/srs_age_distribution").query("year == 2024")
    srs = srs.groupby(["area", srs.age.clip(upper=80)]).pct_of_population.sum().unstack() / 100
    # These two have since been divided.
    census = census[census.area.isin(srs.index) & ~census.area.str.match("Andhra|Jammu")]
    deaths = census[["area", "age"]].assign(year=2024, deaths=10_000)
    tables = api.life_table(deaths, population=census)
    carried = 10_000 / tables.pivot_table("mx", "area", "age")
    before = census.pivot_table("population", "area", "age")

    def misplaced(people):
        return (people.div(people.sum(axis=1), axis=0) - srs).abs().sum(axis=1)[people.index] / 2

    assert misplaced(carried).mean() < 0.75 * misplaced(before).mean()
    projected = seed("population/projected_populations").query("year == 2024").set_index("area")
    totals = carried.sum(axis=1) / projected.population_000[carried.index] / 1000
    assert totals.between(0.99, 1.01).all()
    births = tables[tables.age == 0]
    assert births.caveat.str.contains("population is that of 2011").all()


def test_a_carried_population_widens_the_limits():
    people = seed("population/census_populations").query("area == 'Bihar' and age == age")
    people = people.groupby(["year", "age"], as_index=False).population.sum()
    deaths = pd.DataFrame(
        {"age": people.age, "deaths": (people.population * made_up_rates(people.age)).round()}
    )
    widths = {}
    for year in (2011, 2023):
        [found] = api.life_table(
            deaths.assign(year=year), population=people, area="Bihar", summary=True
        ).itertuples()
        widths[year] = found.e0_upper - found.e0_lower
    # Twelve years are allowed an error of 12% in every rate.
    rates = api.life_table(deaths.assign(year=2023), population=people, area="Bihar")[["age", "mx"]]
    low, high = (api.life_table(rates.assign(mx=rates.mx * np.exp(x))).ex[0] for x in (0.12, -0.12))
    assert widths[2011] < 0.3 and widths[2023] == pytest.approx(1.96 * (high - low), rel=0.1)
    with pytest.raises(api.JeevanError, match="in a known state"):
        api.life_table(deaths.assign(year=2023), population=people, area="Norland")


def deaths_alone(district, **columns):
    ages = ["0", "1-4", *(f"{age}-{age + 9}" for age in range(5, 65, 10)), "65-69", "70+"]
    deaths = [1900, 300, 350, 700, 900, 1300, 2100, 3900, 2700, 9000]
    place = {"state": "Bihar", "district": district, "year": 2023}
    return pd.DataFrame(place | {"age": ages, "deaths": deaths} | columns)


def test_a_districts_deaths_alone_take_its_census_total_at_its_states_ages():
    table = api.life_table(deaths_alone("Gaya"))
    people = deaths_alone("Gaya").deaths / table.mx
    bihar = seed("population/projected_populations").query("area == 'Bihar'").set_index("year")
    growth = np.interp(2023 + 1 / 3, bihar.index, bihar.population_000) / bihar.population_000[2011]
    assert people.sum() == pytest.approx(4_391_418 * growth)
    assert "ages_of_state" in table.caveat_codes[0]
    # Twelve years are allowed an error of 12% in every rate, and the state's ages 15%.
    given = api.life_table(deaths_alone("Gaya", population=people))
    low, high = (
        api.life_table(deaths_alone("Gaya", population=people * np.exp(-x))).ex[0]
        for x in np.hypot(0.12, 0.15) * np.array([1, -1])
    )
    assert table.ex[0] == pytest.approx(given.ex[0])
    assert table.ex_upper[0] - table.ex_lower[0] == pytest.approx(1.96 * (high - low), rel=0.15)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"state": "Rajasthan", "district": "Barmer"}, "its borders changed"),
        ({"year": 2005}, "no year from 2011 to 2036"),
        ({"district": "Atlantis"}, "not the name of any one district"),
    ],
)
def test_deaths_alone_are_refused_where_the_census_cannot_stand_in(columns, message):
    with pytest.raises(api.JeevanError, match=f"{message}.*--population"):
        api.life_table(deaths_alone("Gaya").assign(**columns))
