"""Trends, decompositions, convergence and the crossover on the bundled data."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from support import LAST_YEAR, OFFICIAL_TO, SRS, jeevan, seed


def test_three_joinpoints_give_chaurasias_nine_aapcs(mart):
    aapcs = mart("replication").query("item.str.endswith('AAPC with three joinpoints')")
    assert len(aapcs) == 9
    assert_allclose(aapcs.computed, aapcs.printed, rtol=0, atol=0.02)


def test_table_5_and_the_convergence_of_17_states_are_compared(mart):
    rows = mart("replication").query("paper == 'chaurasia2022'").set_index("item")
    rows = rows[rows.index.str.match("Table 5|Text")]
    assert len(rows) == 2 * 17 + 6
    assert rows.index[rows.status != "reproduced"].tolist() == [
        "Table 5, Gujarat, AAPC by the plain test",
        "Text, 17 states, rank correlation of gain with e0 in 2000",
    ]


def test_the_states_are_followed_from_1995_and_boundary_changes_are_named(mart):
    trends = mart("trends").query("source == 'srs_published' and apc.notna() and area != 'India'")
    assert trends.area.nunique() == 22
    assert (trends.year_from == 1997).sum() == 16
    changes = trends.caveat.str.extract(r"territory changes at (\d+)")[0].dropna()
    assert dict(zip(trends.area[changes.index], changes.astype(int), strict=True)) == {
        **dict.fromkeys(["Bihar", "Madhya Pradesh", "Uttar Pradesh"], 2012),
        **{"Andhra Pradesh": 2016, "Jammu and Kashmir": 2022},
    }
    spread = mart("convergence").query("source == 'srs_published' and end_year == 2015")
    caveats = spread.set_index("start_year").caveat
    assert "Bihar, Madhya Pradesh, Uttar Pradesh." in caveats[2000]
    assert "territory" not in caveats[2012]


def test_gaps_by_sex_and_residence_are_the_official_ones(mart):
    e0 = seed("srs/srs_life_expectancy").query(f"year_to == {OFFICIAL_TO}")
    e0 = e0.set_index(["sex", "residence", "area"]).e0.sort_index()
    gaps = mart("gaps").query("age == 0 and method == 'arriaga' and source == 'srs_life_tables'")
    gaps = gaps.query(f"year_to == {OFFICIAL_TO}")
    gaps = gaps.set_index(["comparison", "sex", "residence", "area"]).e0_gap.sort_index()
    assert len(gaps) == 2 * 3 * 23
    # Each printed e0 is rounded by up to 0.05.
    sexes = e0["female", "total"] - e0["male", "total"]
    assert_allclose(gaps["female - male", "female", "total"], sexes, rtol=0, atol=0.1)
    towns = e0["total", "urban"] - e0["total", "rural"]
    assert_allclose(gaps["urban - rural", "total", "urban"], towns, rtol=0, atol=0.1)


def test_the_papers_errata_are_listed(mart):
    errata = mart("replication").query("status == 'erratum'").set_index("item")
    increases = [
        f"Table 1, India, {who}, net increase" for who in ("male, rural", "female, rural", "urban")
    ]
    assert_allclose(errata.computed[increases], [5.7, 6.5, 4.8])
    thresholds = errata[errata.index.str.endswith("threshold")]
    assert len(thresholds) == 32
    assert (thresholds.printed - thresholds.computed).mean() == pytest.approx(1, abs=0.2)


def test_overlap_is_applied_where_periods_overlap(mart):
    fitted = mart("trends").dropna(subset="apc")
    assert fitted.groupby("source").overlap.agg(set).to_dict() == {
        "srs": {1},
        "srs_published": {5},
        "srs_history": {5},
        "best_estimates": {5},
    }
    assert (
        mart("trends").query("source == 'nfhs4'").note.str.contains("Too short").tolist()
        == [True] * 43
    )


def test_segments_that_run_over_the_break_in_2023_say_so(mart):
    last = mart("trends").query(f"{SRS} and year_to == {LAST_YEAR}")
    assert last.caveat.str.contains("2023").tolist() == [True] * 23


def test_a_segment_that_rests_on_the_pandemic_or_the_break_says_so(mart):
    segments = mart("trends").query("source == 'srs_published' and apc.notna()")
    caveats = segments.caveat.fillna("")
    # Five-year periods hold 2020 from the middle year 2018 on, and 2023 from 2021.
    assert caveats.str.contains("high mortality").tolist() == (segments.year_to >= 2018).tolist()
    assert caveats.str.contains("in 2023").tolist() == (segments.year_to >= 2021).tolist()


def test_a_decomposition_rests_on_its_two_ends(mart):
    rows = mart("decompositions").query(SRS)
    caveats = rows.caveat.fillna("")
    has_shock = rows[["start_year", "end_year"]].isin([2020, 2021]).any(axis=1)
    assert has_shock.any() and not has_shock.all()
    assert caveats.str.contains("high mortality").tolist() == has_shock.tolist()
    crosses = (rows.start_year < 2023) & (rows.end_year >= 2023)
    assert caveats.str.contains("in 2023").tolist() == crosses.tolist()


def test_the_command_agrees_with_the_warehouse(mart, tmp_path):
    which = (
        "source == 'srs_published' and area == 'India' and sex == 'total' and residence == 'total'"
    )
    mart("trend_fits").query(which).to_csv(tmp_path / "e0.csv")
    flags = ["--x", "year", "--y", "e0", "--overlap", "5", "--max-joinpoints", "4"]
    columns = ["year_from", "year_to", "apc", "apc_lower", "aapc_upper"]
    printed = jeevan("joinpoint", tmp_path / "e0.csv", *flags).frame()
    assert_allclose(printed[columns], mart("trends").query(which)[columns])


def test_fitted_values_are_the_least_squares_fit_at_the_joinpoints(mart):
    series = mart("trend_fits").query(SRS).groupby("area")
    assert len(series) == 23
    for _, points in series:
        x = points.year.to_numpy() - 2011
        design = np.column_stack(
            [x**0, x, *(np.maximum(x - at, 0) for at in x[points.is_joinpoint])]
        )
        fitted = design @ np.linalg.lstsq(design, np.log(points.e0))[0]
        assert_allclose(points.fitted_e0, np.exp(fitted))


@pytest.fixture(scope="module")
def india(mart):
    tables = mart("life_tables").query(f"{SRS} and area == 'India' and ~is_smoothed")
    return [tables.query(f"year == {year}").reset_index() for year in (2011, LAST_YEAR)]


def whole_series(mart, method):
    which = f"{SRS} and area == 'India' and is_whole_series and method == '{method}'"
    return mart("decompositions").query(which).contribution


def test_arriaga_is_the_textbooks(mart, india):
    first, second = india
    direct = first.lx * (second.person_years / second.lx - first.person_years / first.lx)
    ratio = first.lx / second.lx
    indirect = (second.person_years_above.shift(-1) * (ratio - ratio.shift(-1))).fillna(0)
    assert_allclose(whole_series(mart, "arriaga"), (direct + indirect) / 1e5, atol=1e-12)


def test_years_lost_is_the_fall_in_each_ages_loss(mart, india):
    def lost(table):
        alive = table.person_years / 1e5 / table.width.fillna(5).astype(float)
        return (alive.shift(fill_value=1) - alive) * (90 - table.age)

    assert 90 - lost(india[0]).sum() == pytest.approx(india[0].ex[0])
    assert_allclose(whole_series(mart, "years_lost"), lost(india[0]) - lost(india[1]), atol=1e-12)


def test_every_trend_segment_is_decomposed_to_its_change_in_e0(mart):
    segments = mart("trends").query(SRS)
    e0 = mart("life_expectancy").query(f"{SRS} and ~is_smoothed").set_index(["area", "year"]).e0
    sums = (
        mart("decompositions")
        .query(SRS)
        .groupby(["area", "start_year", "end_year", "method"])
        .contribution.sum()
    )
    for area, start, end in segments[["area", "year_from", "year_to"]].to_numpy():
        assert_allclose(sums[area, start, end], e0[area, end] - e0[area, start], rtol=0, atol=1e-9)


def test_convergence(mart):
    e0 = mart("life_expectancy").query(f"{SRS} and is_smoothed and area != 'India'")
    e0 = e0.pivot(index="area", columns="year", values="e0")[[2013, 2022]].dropna()
    start, end = e0[2013], e0[2022]
    expected = {
        "states": 20,
        "start_spread": np.ptp(start),
        "end_cv": end.std() / end.mean(),
        "rank_correlation": stats.spearmanr(start, end - start).statistic,
        "rank_persistence": stats.spearmanr(start, end).statistic,
        "gain_slope": stats.linregress(start, end - start).slope,
    }
    row = mart("convergence").query(f"{SRS} and start_year == 2013 and end_year == 2022")
    assert row[list(expected)].iloc[0].to_dict() == pytest.approx(expected)


def test_crossed_agrees_with_the_life_expectancies_in_every_table(mart):
    tables = mart("life_expectancy").dropna(subset="e5")
    key = ["source", "area", "sex", "residence", "dimension", "subgroup", "year_from", "year_to"]
    both = mart("crossovers").merge(tables, on=key)
    assert len(both) == 2 * len(tables)
    assert (both.crossed == (both.e0_y >= np.where(both.pivot_age == 1, both.e1, both.e5))).all()
    assert 0 < both.crossed.mean() < 1


def test_crossover_measures_follow_from_the_official_table(mart):
    row = mart("crossovers").query(
        "source == 'srs_published' and area == 'India' and pivot_age == 5 and year == 2022"
    )
    mean_age = (97647 + 388371 - 5 * 96940) / 3060
    expected = {
        "q": 0.0306,
        "threshold": 5 / (67.9 + 5 - mean_age),
        "gap": 70.6 - 67.9,
        "age_with_e0": 1 + 4 * (71.6 - 70.6) / (71.6 - 67.9),
    }
    assert row[list(expected)].iloc[0].to_dict() == pytest.approx(expected)
