"""District estimates on the bundled data. Districts named here are made up."""

import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan.base.lookups import known_area, lookup
from support import jeevan, seed, write_csv

HEADER = ["state", "district", "year", "imr"]
WITH_LIMITS = [*HEADER, "imr_lower", "imr_upper"]
TABLE_4 = seed("papers/sarma2014_states")


@pytest.fixture
def districts(tmp_path, bundled_home):
    def run(rows, *flags, header=HEADER):
        path = write_csv(tmp_path / "mine.csv", [header, *rows])
        return jeevan("districts", path, *flags, home=bundled_home)

    return run


def default(result):
    return result.frame().query("is_default").set_index("district")


def test_the_printed_equations_give_table_4(districts):
    rows = [[s.area, s.area, "2001-05", 1000 * s.q0] for s in TABLE_4.itertuples()]
    ours = districts(rows).frame().query("method == 'printed'").set_index("district")
    assert_allclose(ours.e0[TABLE_4.area], TABLE_4.printed_e0, rtol=0, atol=0.01)


def test_rural_and_urban_e0_follow_from_their_q0(districts, reference):
    tables = pd.read_csv(reference / "srs/life_tables_2011_15_tidy.csv")
    tables = tables.query("age_start == 0 and sex == 'Total' and residence != 'Total'")
    tables = tables[tables.state.map(known_area).isin(TABLE_4.area.map(known_area))]
    # Half a state over five years has next to no sampling error.
    rows = [
        [t.state, f"part {t.Index}", "2011-15", *[1000 * t.nqx] * 3] for t in tables.itertuples()
    ]
    ours = default(districts(rows, header=WITH_LIMITS)).loc[[row[1] for row in rows]]
    true = tables.ex.to_numpy()
    assert len(true) == 32
    assert (ours.e0 - true).abs().mean() <= 0.75
    assert ((ours.e0_lower <= true) & (true <= ours.e0_upper)).mean() >= 0.85
    assert (ours.e0_upper - ours.e0_lower).mean() < 6


@pytest.mark.parametrize("year", [2001, 2012, 2023])
def test_e0_falls_as_imr_rises_in_every_state(districts, year):
    states = [area["area"] for area in lookup("areas")]
    rows = [[state, f"at {imr}", year, imr] for state in states for imr in range(5, 125, 5)]
    e0 = default(districts(rows)).pivot(index="q0", columns="state", values="e0")
    assert e0.shape == (24, len(states))
    assert (e0.diff().iloc[1:] < 0).all(axis=None)


def test_a_district_like_its_state_has_its_e0(districts, mart):
    state = mart("life_expectancy").query("area == 'Bihar' and year == 2016 and is_smoothed")
    ours = default(districts([["Bihar", "same", 2016, 1000 * state.q0.item()]]))
    assert ours.e0.item() == pytest.approx(state.official_e0.item())


def test_districts_start_from_the_best_estimate(mart):
    bihar = mart("district_life_expectancy").query("source == 'census_2001' and is_default")
    bihar = bihar.query("state == 'Bihar'")
    official = seed("srs/srs_life_expectancy_states").query("area == 'Bihar' and year_from == 2001")
    assert set(bihar.basis_e0) == set(official.e0) == {64.2}
    assert bihar.caveat.str.contains("has 61.4").all()


def test_sampling_error_adds_in_quadrature(districts):
    rows = [["Assam", "exact", 2016, 50, 50, 50], ["Assam", "sampled", 2016, 50, 40, 60]]
    rows.append(["Assam", "higher", 2016, 60, "", ""])
    ours = default(districts(rows, header=WITH_LIMITS))
    margin = ours.e0_upper - ours.e0
    expected = np.hypot(margin["exact"], ours.e0["exact"] - ours.e0["higher"])
    assert margin["sampled"] == pytest.approx(expected)


@pytest.mark.parametrize(("lower", "upper"), [(45, 55), (40, 60), (15, 85)])
def test_an_imr_with_no_stated_error_is_no_surer_than_one_with(districts, lower, upper):
    rows = [["Assam", "silent", 2016, 50, "", ""], ["Assam", "stated", 2016, 50, lower, upper]]
    ours = default(districts(rows, header=WITH_LIMITS))
    margin = ours.e0_upper - ours.e0
    assert margin["silent"] >= margin["stated"] - 1e-9


def test_no_stated_error_counts_as_that_of_1000_births(districts):
    reach = 1.959964 * np.sqrt(50 * 950 / 1000)
    stated = districts([["Assam", "one", 2016, 50, 50 - reach, 50 + reach]], header=WITH_LIMITS)
    silent = districts([["Assam", "one", 2016, 50]])
    assert default(silent).e0_upper.item() == pytest.approx(default(stated).e0_upper.item())


def test_each_ahs_states_districts_average_its_official_e0(mart):
    ours = mart("district_life_expectancy").query("source == 'ahs_2012_13' and is_default")
    official = seed("srs/srs_life_expectancy_states").set_index(["area", "year_from"]).e0
    for anchor, rows in ours.groupby(["basis_area", "basis_year_from"]):
        assert np.average(rows.e0, weights=rows.population) == pytest.approx(official[anchor])
    assert len(ours.drop_duplicates(["basis_area", "basis_year_from"])) == 9


def test_a_list_is_benchmarked_only_if_it_has_the_whole_state(districts):
    census = seed("population/district_populations").query("state == 'Jharkhand'")
    rows = [["Jharkhand", name.upper(), 2022, 40 + n] for n, name in enumerate(census.district)]
    whole, part = default(districts(rows)), default(districts(rows[1:]))
    assert whole.population.sum() == census.population.sum()
    assert np.average(whole.e0, weights=whole.population) == pytest.approx(69.5)
    assert part.benchmark_shift.isna().all() and part.e0.max() < 69.5


@pytest.mark.parametrize("year", [1999, 2012, 2018, 2022])
def test_both_sexes_together_share_an_anchor_with_each(districts, year):
    rows = [["Odisha", "Puri", year, 50, sex] for sex in ["female", "total", "male"]]
    ours = default(districts(rows, header=[*HEADER, "sex"])).set_index("sex")
    assert len(ours.drop_duplicates(["basis_source", "basis_year_from"])) == 1
    assert ours.basis_e0["total"] == pytest.approx(
        ours.basis_e0[["male", "female"]].mean(), abs=0.2
    )


def test_the_anchor_does_not_jump_where_the_rates_by_age_begin(districts):
    """A state's level at one IMR moves by a few tenths in a year."""
    states = ["Assam", "Madhya Pradesh", "Odisha", "Rajasthan", "Uttar Pradesh"]
    rows = [[state, f"in {year}", year, 50] for state in states for year in (2012, 2013)]
    ours = default(districts(rows))
    assert set(ours.basis_source) == {"srs_published", "srs"}
    e0 = ours.pivot(index="state", columns="year", values="e0")
    assert (e0[2013] - e0[2012]).abs().max() < 0.6


def test_women_outlive_men_at_one_imr(districts):
    rows = [["Assam", "Kamrup", 2016, 50, sex] for sex in ["female", "total", "male"]]
    ours = default(districts(rows, header=[*HEADER, "sex"])).set_index("sex")
    assert ours.e0["female"] > ours.e0["total"] > ours.e0["male"]
    assert "from 2020-2024" in ours.caveat["male"]


@pytest.mark.parametrize("sex", ["male", "female"])
def test_one_sex_is_anchored_on_its_official_table(districts, sex):
    tables = seed("srs/srs_life_tables_by_sex_residence")
    tables = tables.query(f"sex == '{sex}' and residence == 'total' and age == 0")
    tables = tables.query("year_from == 2020")
    rows = [[t.area, f"like {t.area}", 2022, 1000 * t.qx, sex] for t in tables.itertuples()]
    ours = default(districts(rows, header=[*HEADER, "sex"]))
    assert_allclose(ours.e0[[row[1] for row in rows]], tables.ex)


def test_all_284_ahs_districts_are_bundled_with_their_populations(mart):
    ours = mart("district_life_expectancy").query("source == 'ahs_2012_13' and is_default")
    assert len(ours) == ours.e0.between(50, 80).sum() == ours.population.count() == 284
    census = seed("population/district_populations").groupby("state").population.sum()
    theirs = census[ours.state.unique()].to_dict()
    assert ours.groupby("state").population.sum().to_dict() == theirs and len(theirs) == 9
    # Kamrup Metropolitan was split off after the districts of the survey were drawn.
    assert ours.set_index("district").population["Kamrup"] == 1_517_542 + 1_253_938


def test_weak_estimates_are_marked_and_none_is_dropped(districts):
    rows = [["Bihar", "old", 1981, 80], ["Sikkim", "hill", 2012, 20], ["Bihr", "typo", 2016, 40]]
    result = districts([*rows, ["Bihar", "wild", 2016, 600], ["Bihar", "plain", 2016, 40]])
    ours = default(result)
    assert "Bihar: No life table is near this year" in result.err
    assert re.search("Sikkim: .*The state's own figure is modelled", result.err)
    assert ours.extrapolated[["old", "hill", "plain"]].tolist() == [True, True, False]
    assert sorted(ours.index[ours.e0.isna()]) == ["typo", "wild"]


def test_the_command_agrees_with_the_mart(districts, mart):
    ours = districts([["Rajasthan", "Kota", 2010, 35]]).frame()
    built = mart("district_life_expectancy").query("district == 'Kota' and year == 2010")
    assert list(ours) == list(built)
    assert_allclose(ours[["e0", "e0_lower"]], built[["e0", "e0_lower"]])


@pytest.mark.parametrize("family", ["north", "south", "east", "west"])
def test_brass_recovers_a_weibull_curve(districts, warehouse, family):
    """Deaths are worked backwards from l(x) = exp(-0.06 x^0.3)."""
    table = warehouse.table("seeds.trussell_coefficients").df().query(f"family == '{family}'")
    born = np.array([200, 1200, 2400, 3300, 3900, 4200, 4400])
    k = table.k_constant + table.k_p1_p2 * 200 / 1200 + table.k_p2_p3 * 1200 / 2400
    dead = born * (1 - np.exp(-0.06 * table.child_age**0.3)) / k
    counts = zip(table.mothers_age, born, dead, strict=True)
    rows = [["Assam", "one", 2011, f"{age}-{age + 4}", 1000, *pair] for age, *pair in counts]
    header = [*HEADER[:3], "age", "women", "child_born", "child_dead"]
    ours = default(districts(rows, "--family", family, header=header))
    assert ours.q0.item() == pytest.approx(1 - np.exp(-0.06))
    before = table.t_constant + table.t_p1_p2 * 200 / 1200 + table.t_p2_p3 * 1200 / 2400
    assert ours.year.item() == np.floor(2011.5 - before[table.mothers_age.between(20, 30)].mean())


def test_a_missing_year_or_warehouse_is_explained(districts, tmp_path):
    result = districts([["Assam", "one", 50]], header=["state", "district", "imr"])
    assert "--year" in result.refusal()
    assert "jeevan build" in jeevan("districts", tmp_path / "mine.csv", "--year", 2016).refusal()


def test_the_printed_equations_fail_on_later_years(mart):
    printed = mart("district_accuracy").query("method == 'printed' and test == 'later years'")
    assert printed.mean_absolute_error.item() == pytest.approx(3.2, abs=0.05)
    assert printed.largest_error.item() == pytest.approx(12.3, abs=0.05)
