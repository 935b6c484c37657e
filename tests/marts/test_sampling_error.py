"""The states' history, the limits of official figures, and the differences between them."""

import duckdb
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from jeevan import api
from jeevan.base.macros import render
from support import OFFICIAL_TO, SRS, connect, seed

KEY = ["area", "sex", "residence", "year_from", "year_to"]
HISTORY = seed("srs/srs_life_expectancy_history")
ALL = "sex == 'total' and residence == 'total'"
# Of two figures that are each rounded to 0.1.
ROUNDING = 2 * 0.1**2 / 12


@pytest.fixture(scope="module")
def best(mart):
    return mart("best_estimates")


@pytest.fixture(scope="module")
def se(warehouse):
    rows = warehouse.sql("from estimates where measure = 'e0'").df()
    errors = rows.set_index(["place", "sex", "residence", "period"]).se
    return lambda place, sex="total", residence="total", period="2020-24": errors[
        place, sex, residence, period
    ]


@pytest.fixture
def difference(bundled_home, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    return lambda *places, **options: api.difference(*places, **options).iloc[0]


def test_the_history_is_as_printed_but_for_six_cells_that_are_told(best, mart):
    found = HISTORY.merge(best, on=KEY, how="left", suffixes=("_printed", ""))
    assert found.is_suspect.sum() == 6 and found.e0.isna().equals(found.is_suspect)
    assert_allclose(found.e0.fillna(found.e0_printed), found.e0_printed)
    told = mart("data_quality").query("expectation == 'published_figures_are_sound'")
    assert len(told) == len(told.merge(HISTORY.query("is_suspect"), on=KEY)) == 6
    undivided = best.query("area == 'Bihar' and sex == 'female' and residence == 'total'")
    assert undivided.year_from[undivided.caveat.str.contains("Jharkhand")].max() == 2009


def test_the_general_check_finds_five_of_the_six():
    totals = seed("srs/srs_life_expectancy_states")
    figures = pd.concat([HISTORY, totals], ignore_index=True).reset_index(names="table_id")
    figures = figures.assign(file="", series_source="", age=0, ex=figures.e0)
    figures["year"] = figures.year_from + 2
    with duckdb.connect() as connection:
        connection.register("figures", figures)
        measures = connection.sql(render("{{ result_measures('figures') }}")).df()
    flagged = measures[measures.sexes_spike > 0.2 + 1e-9]
    assert flagged.is_suspect.sum() == 5
    assert len(flagged.drop_duplicates(["area", "year"])) <= 6


def test_an_official_e60_is_as_printed_and_its_table_agrees(best, mart):
    printed = seed("srs/srs_e60").merge(best, on=KEY, suffixes=("_printed", ""))
    assert len(printed) > 540 and set(printed.e60_basis) == {"official"}
    assert_allclose(printed.e60, printed.e60_printed)
    scaled = best.query("table_source == 'best_estimates' and year_from < 2012")
    assert len(scaled) > 15 and set(scaled.e60_basis) == {"computed"}
    tables = mart("best_life_tables").query("age == 60").merge(best, on=KEY)
    assert_allclose(tables.ex, tables.e60, atol=0.01)


def sexes_trends(warehouse, source):
    return warehouse.sql(f"""
        select distinct area, sex, year_from, year_to, apc from marts.trends
        where source = '{source}' and sex != 'total' and residence = 'total' and apc is not null
    """).df()


def test_every_large_state_has_a_trend_for_each_sex(warehouse):
    assert len(sexes_trends(warehouse, "best_estimates").groupby(["area", "sex"])) == 46


def test_those_trends_agree_with_hlds(warehouse, real_files_home):
    sexes = "sex != 'total' and residence = 'total' and dimension = 'all'"
    fits = f"from marts.trend_fits where {sexes} and source = "
    with connect(real_files_home) as other:
        theirs = other.sql(f"{fits} 'hld'").df()
    both = warehouse.sql(f"{fits} 'best_estimates'").df().merge(theirs, on=["area", "sex", "year"])
    apart = (both.fitted_e0_x - both.fitted_e0_y).abs().groupby([both.area, both.sex]).mean()
    # HLD ends two periods sooner, and so may bend elsewhere, but only within the figures' errors.
    errors = warehouse.sql("from marts.best_estimates where residence = 'total'").df()
    ratios = (apart / errors.groupby(["area", "sex"]).e0_se.mean()).dropna()
    assert len(ratios) >= 40 and ratios.median() < 1 and (ratios < 1.96).mean() >= 0.95


def test_every_figure_has_limits(best, warehouse):
    for name in ["e0", "e60", "q0", "q5"]:
        rows = best.dropna(subset=name)
        assert rows.is_latest.sum() == best.is_latest.sum()
        assert ((rows[f"{name}_lower"] < rows[name]) & (rows[name] < rows[f"{name}_upper"])).all()
    of_rates = "from estimates where kind != 'country' and measure not like '%60_plus'"
    rows = warehouse.sql(of_rates).df()
    assert (rows.se > 0).all() and (rows.value_lower >= 0).all()
    assert ((rows.value_lower <= rows.value) & (rows.value < rows.value_upper)).all()


def test_the_errors_are_those_worked_apart(se):
    """A year's Poisson error, times SRS's design factor, over five years."""
    for state, poisson in {"Kerala": 0.25, "Uttar Pradesh": 0.27, "Chhattisgarh": 0.5}.items():
        assert se(state) == pytest.approx(poisson * 1.47 / np.sqrt(5), rel=0.05)


def test_infant_limits_are_as_wide_as_srs_prints(warehouse):
    printed = seed("srs/srs_confidence_limits").query("measure == 'infant_mortality'")
    ours = warehouse.sql(
        "select *, place as area, year_from as year from estimates where sex = 'total'"
    ).df()
    both = printed.merge(ours, on=["area", "year", "measure", "residence"])
    ratios = (both.value_upper - both.value_lower) / (both.upper_95 - both.lower_95)
    assert len(both) > 120 and ratios.median() == pytest.approx(1, abs=0.05)
    assert ratios[both.area == "India"].mean() == pytest.approx(1, abs=0.25)


def test_the_errors_agree_with_the_scatter_of_the_annual_e0(best, mart):
    annual = mart("life_expectancy").query(f"{SRS} and year_from == year_to <= 2019")
    ours = 5 * best.query(f"{ALL} and year_to == 2018").set_index("area").e0_se ** 2
    by_area = annual.sort_values("year").groupby("area")
    about_a_line = by_area.apply(
        lambda x: np.polyfit(x.year, x.e0, 1, full=True)[1][0] / (len(x) - 2)
    )
    from_differences = by_area.e0.apply(lambda e0: (np.diff(e0, 2) ** 2).mean() / 6)
    for scatter in (about_a_line, from_differences):
        assert np.sqrt(ours.mean() / scatter.mean()) == pytest.approx(1, abs=0.25)


def test_two_states_are_independent(difference, se):
    row = difference("Punjab", "rajasthan")
    error = np.sqrt(se("Punjab") ** 2 + se("Rajasthan") ** 2 + ROUNDING)
    assert row[["value", "se", "value_upper", "p_value"]].tolist() == pytest.approx(
        [0.1, error, 0.1 + 1.959964 * error, 2 * stats.norm.sf(0.1 / error)], abs=1e-6
    )
    assert difference("Rajasthan", "Punjab").value_lower == pytest.approx(-row.value_upper)


def test_overlapping_periods_share_their_years(difference, se):
    for period, shared in {"2019-23": 4, "2017-21": 2, "2015-19": 0}.items():
        now, then = se("Bihar"), se("Bihar", period=period)
        variance = now**2 + then**2 - 2 * shared / 5 * now * then + ROUNDING
        assert difference("Bihar", "Bihar", period_b=period).se ** 2 == pytest.approx(variance)


def test_a_part_moves_with_its_whole(difference, se, mart):
    people = mart("areas").set_index("area").population
    share = people["Uttar Pradesh"] / people["India"]
    variance = (1 - 2 * share) * se("Uttar Pradesh") ** 2 + se("India") ** 2 + ROUNDING
    assert difference("Uttar Pradesh", "India").se ** 2 == pytest.approx(variance, rel=0.05)
    sexes = difference("Kerala", "Kerala", sex="female", sex_b="male")
    variance = se("Kerala", "female") ** 2 + se("Kerala", "male") ** 2
    assert sexes.se**2 == pytest.approx(variance + ROUNDING)
    # Women less everyone is about half of women less men.
    half = difference("Kerala", "Kerala", sex="female", sex_b="total")
    assert half.se == pytest.approx(sexes.se / 2, rel=0.1)
    district = difference("Patna (Bihar)", "Bihar")
    assert district.se**2 == pytest.approx(
        se("Patna (Bihar)") ** 2 - se("Bihar") ** 2 + ROUNDING / 2
    )


@pytest.mark.parametrize("area", ["Kerala", "Meghalaya"])
def test_a_gaps_limits_are_those_of_the_difference(difference, mart, area):
    gaps = mart("gaps").query(f"source == 'best_estimates' and year_to == {OFFICIAL_TO}")
    row = gaps[(gaps.area == area) & (gaps.residence == "total") & (gaps.sex == "female")].iloc[0]
    found = difference(area, area, sex="female", sex_b="male")
    assert_allclose(
        [row.e0_gap_lower, row.e0_gap_upper], [found.value_lower, found.value_upper], atol=0.1
    )


def test_a_small_states_three_years_meet_indias_last(difference):
    row = difference("Goa", "India", measure="infant_mortality")
    assert (row.period_a, row.period_b, row.value) == ("2022-24", "2024", 7 - 24)
    assert "small sample" in row.warning


@pytest.mark.parametrize(
    ("place", "options", "message"),
    [
        ("Kerela", {}, "Did you mean Kerala"),
        ("Allahabad", {}, r"Did you mean Prayagraj \(Uttar Pradesh\)"),
        ("'); drop table places; --", {}, "no place named"),
        ("Goa", {"measure": "e1"}, "measure must be one of .*e0, e60"),
        ("Goa", {"sex_b": "women"}, "sex must be one of total, male, female"),
        ("Goa", {"measure": "e60", "sex": "male"}, "Goa has no e60 for sex male"),
        ("Bangladesh", {}, r"Compare a country with India \(UN\)"),
        ("India", {"period": 2021}, "periods run from 1970-75"),
    ],
)
def test_a_question_with_no_answer_is_refused(difference, place, options, message):
    with pytest.raises(api.JeevanError, match=message):
        difference(place, "India", **options)


def test_a_range_of_ranks_is_what_the_differences_allow(difference, warehouse):
    ranked = "from estimates where measure = 'e0' and is_latest and rank > 0 and sex = residence"
    rows = warehouse.sql(ranked).df().set_index("place")
    others = pd.DataFrame(difference(place, "Punjab") for place in rows.index.drop("Punjab"))
    assert rows.rank_best["Punjab"] == 1 + (others.value_lower > 0).sum()
    assert rows.rank_worst["Punjab"] == 22 - (others.value_upper < 0).sum()
    assert rows.rank_best["Rajasthan"] <= rows["rank"]["Punjab"] <= rows.rank_worst["Rajasthan"]


def test_the_briefs_call_figures_different_only_when_they_are(difference, mart):
    briefs = mart("briefs").query("position == 1").set_index("area").text
    for state in ["Punjab", "Odisha", "Karnataka", "Bihar", "Kerala"]:
        is_apart = difference(state, "India").p_value < 0.05
        assert ("not clearly different" in briefs[state]) != is_apart, state
    assert "not clearly different" in briefs["Gujarat"]


def test_a_crossover_within_chance_is_not_called(mart):
    where = f"source == 'best_estimates' and {ALL}"
    years = mart("crossover_years").query(f"{where} and pivot_age == 1").set_index("area")
    assert years.last_gap_lower["Tamil Nadu"] < 0 < years.last_gap_upper["Tamil Nadu"]
    is_unsure = years.caveat_codes.str.contains("crossover_unsure", na=False)
    assert is_unsure[["Tamil Nadu", "Kerala", "Bihar"]].tolist() == [True, False, False]
    points = mart("chart_points").query(f"{where} and chart == 'crossover'")
    said = points.query("area == 'Tamil Nadu' and series == 'Against age 1'").summary
    assert said.str.contains("level, within chance").all()
