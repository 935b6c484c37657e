"""The best estimates as one series: its life tables, its analyses, and SRS's infant break."""

import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import OFFICIAL_TO, SRS, seed

BEST = "source == 'best_estimates'"
EVERYONE = "sex == 'total' and residence == 'total'"
WHO = ["area", "sex", "residence"]


def test_the_series_has_every_best_estimate_and_a_trend_or_a_reason(mart):
    best, trends = mart("best_estimates"), mart("trends").query(BEST)
    assert trends.groupby(WHO).observations.max().to_dict() == best.groupby(WHO).size().to_dict()
    fitted = mart("trend_fits").query(BEST).merge(best, on=[*WHO, "year"])
    assert len(fitted) > 800 and (fitted.e0_x == fitted.e0_y).all()


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("convergence", "srs_published"),
        ("gaps", "srs_life_tables"),
        ("crossovers", "srs_life_tables"),
    ],
)
def test_it_gives_the_answers_of_the_source_that_it_took(mart, name, source):
    theirs = mart(name).query("source == @source").drop(columns="source")
    figures = theirs.drop(columns=theirs.filter(regex="caveat|gap_(lower|upper)").columns).round(9)
    assert len(figures.merge(mart(name).query(BEST).round(9))) == len(figures) > 300


def test_a_stand_in_table_has_the_official_e0_and_the_shape_of_srss_rates(mart):
    tables = mart("best_life_tables").query("table_source == 'best_estimates' and year_to <= 2019")
    period = ["area", "year_from", "year_to"]
    births = tables.query("age == 0").merge(seed("srs/srs_life_expectancy_states"), on=period)
    assert len(births) > 100
    assert_allclose(births.ex, births.e0, atol=0.01)
    both = tables.merge(mart("life_tables").query(f"{SRS} and mx > 0"), on=[*period, "age"])
    # The rates from age 60 meet the official e60.
    scales = (both.mx_x / both.mx_y).groupby([both.area, both.year_from, both.age >= 60])
    assert_allclose(scales.min(), scales.max())
    assert scales.max().between(0.97, 1.03).all()


def test_a_decomposition_sums_to_the_change_in_the_quoted_figures(mart):
    e0 = mart("best_estimates").set_index([*WHO, "year"]).e0
    rows = mart("decompositions").query(f"{BEST} and age == 0 and method == 'arriaga'")
    assert rows.area.nunique() == 23
    for row in rows.itertuples():
        change = e0[*row[2:5], row.end_year] - e0[*row[2:5], row.start_year]
        assert row.e0_change == pytest.approx(change, abs=0.11)


def sizes(text):
    return [float(size) for size in re.findall(r"(?:about|and|up to) ([-+]?\d\.\d) years", text)]


def test_the_infant_break_is_found_and_sized_in_every_row_that_it_touches(mart):
    """Uttar Pradesh's q0 is 1.39 to 1.58 times its IMR in 2015-19. The break is worth 1.2 years."""
    found = mart("data_quality").query("expectation == 'infant_rates_agree_with_each_other'")
    assert {"Uttar Pradesh", "Gujarat", "Rajasthan"} <= set(found.area)
    assert "Kerala" not in set(found.area)
    state = f"area == 'Uttar Pradesh' and {EVERYONE}"
    for name in ["best_estimates", "life_expectancy", "crossovers"]:
        rows = mart(name).query(f"{state} and year_from == 2015 and year_to == 2019")
        assert len(rows) and set(rows.e0.round(0)) == {66}
        for text in rows.caveat_warnings:
            assert sizes(text) == [pytest.approx(1.4, abs=0.1)]
            assert 1.39 < float(re.search(r"is (\S+) times", text)[1]) < 1.58
    segments = mart("trends").query(f"{BEST} and {state}").caveat_warnings.map(sizes)
    assert all(segments) and max(abs(size) for found in segments for size in found) >= 1.1
    for name in ["decompositions", "crossover_years", "crossover_decomposition"]:
        texts = mart(name).query(f"{BEST} and {state}").caveat_warnings.dropna()
        assert max(abs(size) for text in texts for size in sizes(text)) > 0.7
    kerala = mart("trends").query("area == 'Kerala'").caveat_codes
    assert not kerala.str.contains("infant", na=False).any()


def test_no_crossover_is_dated_from_one_table_or_expected_in_the_past(mart):
    years = mart("crossover_years")
    assert ((years.first_year == years.last_year) == (years.status == "too short")).all()
    assert years.extrapolated_year.min() >= max(pd.Timestamp.now().year, OFFICIAL_TO + 1)


def test_srss_regions_are_its_states_weighted_by_the_census(mart):
    regions = mart("life_tables").query("source == 'srs' and dimension == 'region'")
    assert regions.subgroup.nunique() == 6
    people = (
        seed("population/census_populations").query("age == 40").groupby("area").population.sum()
    )
    rates = seed("srs/srs_death_rates").query("year == 2019 and age == 40").set_index("area")
    states = ["Gujarat", "Maharashtra"]
    west = regions.query("subgroup == 'West' and year_from == year_to == 2019 and age == 40")
    expected = np.average(rates.rate_per_1000[states], weights=people[states]) / 1000
    assert west.mx.item() == pytest.approx(expected)


@pytest.mark.parametrize("name", ["insured_lives", "own_scenario"])
def test_a_users_own_table_is_not_official_and_no_standard(own, name):
    assert own("sources").set_index("source").role[name] == "own"
    assert name in set(own("life_expectancy").source)
    assert name not in {*own("best_estimates").source, *own("complete_life_tables").source}
    assert name not in set(own("district_life_expectancy").query("is_default").basis_source)
    assert own("life_expectancy").query("area == 'Goa'").official_e0.isna().all()
