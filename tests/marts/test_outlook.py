"""The forecast of the best estimates, and the annuities and targets that rest on it."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from support import LAST_YEAR, connect, seed

OUTLOOK = "from marts.forecasts where source = 'best_estimates'"


@pytest.fixture(scope="module", params=["bundled_home", "real_files_home"])
def built(request):
    with connect(request.getfixturevalue(request.param)) as warehouse:
        yield lambda sql: warehouse.sql(sql).df()


def test_each_sex_is_forecast_and_the_total_lies_between(built):
    rows = built(OUTLOOK)
    assert rows.is_default.all() and set(rows.residence) == {"total"}
    for column in ["mx", "ex"]:
        wide = rows.pivot(index=["area", "year", "age"], columns="sex", values=column).dropna()
        assert len(wide) == 23 * (2040 - LAST_YEAR) * 19
        assert ((wide.total - wide.male) * (wide.female - wide.total)).min() >= 0
    e0 = rows.query("age == 0").assign(width=lambda x: x.ex_upper - x.ex_lower)
    widths = e0.pivot(index=["area", "year"], columns="sex", values="width")
    assert (widths.male > widths.total).all()


def test_it_starts_from_the_official_gap_and_india_is_its_states(built):
    e0 = built(f"{OUTLOOK} and age = 0").pivot(index=["year", "area"], columns="sex", values="ex")
    official = built("from marts.best_estimates where is_latest and residence = 'total'")
    official = official.pivot(index="area", columns="sex", values="e0")
    first = e0.loc[LAST_YEAR + 1]
    assert_allclose(
        first.female - first.male, (official.female - official.male)[first.index], atol=0.7
    )
    people = built("from marts.areas").set_index("area").population
    for year in [LAST_YEAR + 1, 2040]:
        states = e0.loc[year].drop("India")
        means = np.average(states, axis=0, weights=people[states.index])
        assert_allclose(means, e0.loc[year, "India"], atol=0.2)


def test_infant_mortality_follows_the_imr_and_has_limits(mart):
    rows = mart("forecasts").query("source == 'best_estimates' and sex == 'total' and age == 0")
    assert ((rows.qx_lower < rows.qx) & (rows.qx < rows.qx_upper) & (rows.qx < rows.q5)).all()
    assert ((rows.q5_lower < rows.q5) & (rows.q5 < rows.q5_upper)).all()
    imr = seed("srs/srs_infant_mortality").query("sex == residence == 'total'")
    imr = imr.query("area == 'Uttar Pradesh'").set_index("year").deaths_per_1000_births / 1000
    q0 = rows.query("area == 'Uttar Pradesh'").set_index("year").qx
    assert imr[LAST_YEAR] * 0.9 < q0[LAST_YEAR + 1] < imr[LAST_YEAR]
    # Near India's own fall. The rate at age 0 fell over twice as fast as it snapped back.
    assert -0.055 < np.log(q0).diff().mean() < -0.03


def test_an_old_series_points_to_the_later_official_figure(real_files_home, mart):
    with connect(real_files_home) as warehouse:
        delhi = warehouse.sql(
            "from marts.forecasts where area = 'Delhi' and sex = 'male' and residence = 'total'"
        ).df()
        india = warehouse.sql(f"{OUTLOOK} and area = 'India'").df()
    old = delhi.query("source == 'hld'")
    assert len(old) and old.caveat_warnings.str.contains("72.1 years, for 2020-2024").all()
    assert not delhi.query("source == 'best_estimates'").caveat_codes.str.contains("later").any()
    assert india.caveat.str.contains("official life expectancy from 1992").all()
    assert not mart("forecasts").caveat_codes.str.contains("later_official").any()


def test_importing_hld_moves_no_targets_chance(real_files_home, mart):
    with connect(real_files_home) as warehouse:
        theirs = warehouse.table("marts.targets").df()
    assert_allclose(theirs.probability, mart("targets").probability, atol=1e-9)


def test_children_start_from_the_published_figure_at_the_states_own_pace(warehouse):
    rows = warehouse.sql(f"""
        select place, measure, outlook.value / estimates.value as step
        from outlook inner join estimates using (place, sex, measure)
        where is_latest and sex = 'total' and residence = 'total' and year = {LAST_YEAR + 1}
            and measure in ('infant_mortality', 'under_five_mortality')
    """).df()
    assert len(rows) == 2 * 23 and rows.step.between(0.91, 1).all()
    steps = rows.query("measure == 'under_five_mortality'").set_index("place").step
    # From 2014 to 2024 infant mortality fell from 34 to 27 in one, and 39 to 18 in the other.
    assert steps["Jharkhand"] > steps["India"] > steps["Andhra Pradesh"]
    goal = "from marts.targets where area = 'Jharkhand' and target = 'sdg_u5mr_2030'"
    assert warehouse.sql(goal).df().status.item() != "likely"


def test_the_limits_hold_on_srs_and_no_states_are_narrower_than_indias(mart):
    scores = mart("forecast_accuracy").query("method == 'pooled'")
    assert set(scores.source) == {"srs", "best_estimates"} and scores.coverage.min() >= 0.8
    for _, own in scores.groupby("source"):
        assert np.average(own.coverage, weights=own.forecasts) >= 0.9
    rows = mart("forecasts").query("source == 'best_estimates' and sex == 'total' and age == 0")
    widths = (rows.ex_upper - rows.ex_lower).groupby([rows.year, rows.area]).max().unstack()
    assert (widths["Uttar Pradesh"] > widths["India"]).all()


def test_an_impossible_classical_limit_has_a_warning_at_every_age(mart):
    rows = mart("forecasts").query("~is_default")
    key = ["source", "area", "subgroup", "method", "year"]
    absurd = rows.query("age == 0 and (ex_lower < 20 or ex_upper > 95)")[key]
    assert (rows.query("age == 0").ex_lower < 20).any()
    assert rows.merge(absurd).caveat_codes.str.contains("impossible").all()


def test_annuities(mart):
    rows = mart("annuities")
    assert len(rows) == 23 * 3 * 9 and (rows.interest == 0.07).all()
    assert rows.caveat_warnings.str.contains("Pensioners").all()
    india = rows.query("area == 'India' and age == 60").set_index("sex").loc[["male", "female"]]
    # Worked apart from the official tables for 2020-24.
    assert_allclose(india.official_annuity, [9.72, 10.45], atol=0.01)
    assert (india.cohort_annuity - india.period_annuity).between(0.1, 0.3).all()
    assert ((rows.cohort_ex_lower < rows.cohort_ex) & (rows.cohort_ex < rows.cohort_ex_upper)).all()
    start = mart("forecasts").query(f"source == 'best_estimates' and year == {LAST_YEAR + 1}")
    both = rows.merge(start, on=["area", "sex", "age"])
    assert_allclose(both.period_ex, both.ex, atol=0.35)


def test_targets(mart):
    rows = mart("targets").set_index(["area", "target"])
    assert len(rows) == 37 * 4
    # India's IMR in 2019 was 30, and Kerala's 6.
    due = rows.loc[[("India", "nhp_imr_2019"), ("Kerala", "nhp_imr_2019")]]
    assert due.observed.tolist() == [0.03, 0.006] and due.probability.tolist() == [0, 1]
    assert due.latest.equals(due.observed) and set(due.latest_year) == {2019}
    assert rows[rows.observed.isna()].probability.dropna().between(0.01, 0.99).all()
    children = rows.loc["India", "sdg_u5mr_2030"]
    assert children.latest * (1 + children.pace_needed) ** (2030 - children.latest_year) == (
        pytest.approx(0.025)
    )
    ahead = rows.query("measure == 'u5mr'").dropna(subset="forecast")
    error = np.log(ahead.forecast_upper / ahead.forecast_lower) / (2 * 1.96)
    chance = stats.norm.cdf(np.log(ahead.goal / ahead.forecast) / error)
    assert len(ahead) == 46
    assert_allclose(ahead.probability, chance, atol=0.02)
    assert pd.isna(rows.probability["Goa", "nhp_e0_2025"])
    assert "modelled" in rows.caveat_codes["Goa", "nhp_e0_2025"]


def test_the_chances_held_in_backtests(built):
    bands = built("from marts.target_accuracy where cases >= 100").set_index("band")
    assert bands.share_met[["above 80%"]].min() >= 0.8
    assert bands.share_met[["under 20%"]].max() <= 0.2
