"""Real files, imported as they are into one warehouse."""

import re

import duckdb
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan.imports.store import Store
from jeevan.methods.life_tables import load_life_tables
from real_files import ARRIAGA
from support import connect, doc_queries, jeevan, seed

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def sql(real_files_home):
    with connect(real_files_home) as connection:
        yield connection.sql


@pytest.mark.parametrize("source", ["workbook", "sheet", "tidy"])
def test_srs_tables_for_2011_15(sql, source):
    tables = sql(f"from marts.life_expectancy where source = '{source}' and dimension = 'all'").df()
    assert len(tables) == 197
    india = tables.query("area == 'India' and sex == 'total' and residence == 'total'")
    assert india[["year_from", "year_to", "e0"]].round(2).to_numpy().tolist() == [
        [2011, 2015, 68.34]
    ]
    assert_allclose(tables.e0, tables.published_e0, rtol=0, atol=0.001)


def test_hld_e0_is_within_a_tenth_of_the_published(real_files_home):
    """Counted over all its five-year tables since 1995, the suspect ones too."""
    rows = Store(real_files_home).rows_of("hld", "mortality").assign(is_superseded=False)
    with duckdb.connect() as connection:
        load_life_tables(connection, rows, "hld")
        ((tables, share),) = connection.sql("""
            select count(*), avg((abs(published_ex - ex) <= 0.1)::int) from life_tables
            where age = 0 and year_from >= 1995 and year_to = year_from + 4
        """).fetchall()
    assert tables > 1000
    assert share >= 0.99


FAULTS = {
    ("table_is_not_a_copy", "Rajasthan", "male", "total", 2012),
    ("table_is_not_a_copy", "Rajasthan", "female", "total", 2012),
    ("table_is_not_a_copy", "India", "female", "urban", 2001),
    ("published_ex_follows_from_the_rates", "India", "male", "urban", 2001),
    ("published_ex_follows_from_the_rates", "India", "male", "rural", 2000),
}


def test_the_known_faults_in_hld_are_found_and_left_out(sql):
    key = "area, sex, residence, year_from"
    found = set(
        sql(f"select expectation, {key} from marts.data_quality where source = 'hld'").fetchall()
    )
    kept = sql(
        f"select {key} from marts.life_expectancy where source = 'hld' and dimension = 'all'"
    ).fetchall()
    assert found >= FAULTS
    assert not {fault[1:] for fault in FAULTS} & set(kept)
    assert {("Punjab", "male", "total", 2012), ("India", "female", "rural", 2001)} <= set(kept)
    assert ("table_is_the_latest_version", "India", "male", "total", 1995) in found
    # The revision closes at 85+, and the first version at 70+.
    assert sql(
        "select max(age) from marts.life_tables "
        "where source = 'hld' and area = 'India' and year_from = 1995"
    ).fetchall() == [(85,)]


def test_wpp_has_observed_periods_only(sql):
    assert sql(
        "select count(distinct sex), count(*), min(year_from), max(year_to) "
        "from marts.life_expectancy where source = 'wpp'"
    ).fetchall() == [(3, 3 * 14, 1950, 2019)]


def test_model_life_tables_have_the_e0_of_their_level(sql):
    tables = sql("select ex - level as error from marts.model_life_tables where age = 0").df()
    assert len(tables) == 9 * 2 * 39
    assert tables.error.abs().median() < 0.01


@pytest.mark.parametrize("source", ["c13", "c14"])
def test_census_states_add_up_to_india(sql, source):
    totals = sql(f"""
        select sum(population) filter (area = 'India'), sum(population) filter (area != 'India')
        from marts.populations where source = '{source}' and sex = 'total' and residence = 'total'
    """).fetchall()
    # The census total, less those whose age is not stated.
    assert totals == [(1_210_854_977 - 4_489_802,) * 2]


def test_each_of_six_regions_lies_within_its_states(sql):
    regions = sql("""
        with recent as (
            from marts.life_expectancy where source = 'srs' and year_from = 2020 and year_to = 2024
        )
        select regional.e0 between min(states.e0) - 1e-9 and max(states.e0) + 1e-9
        from recent as regional
        inner join seeds.areas on regional.subgroup = areas.region
        inner join recent as states on areas.area = states.area
        group by regional.subgroup, regional.e0
    """).fetchall()
    assert regions == [(True,)] * 6


def test_no_region_changes_its_states(sql):
    series = sql("""
        select count(distinct aggregation) from marts.life_expectancy
        where dimension = 'region' and source in ('srs', 'hld')
        group by source, sex, residence, subgroup
    """).fetchall()
    assert len(series) > 18 and set(series) == {(1,)}
    # HLD's Rajasthan is a copy of Punjab in 2012-16, and so is left out.
    assert not sql(
        "from marts.life_expectancy where source = 'hld' and subgroup = 'North' and year = 2014"
    ).fetchall()


def test_women_are_forecast_to_outlive_men_everywhere(sql):
    e0 = sql("""
        from marts.forecasts
        where source = 'hld' and is_default and year = 2040 and age = 0 and dimension = 'all'
    """).df()
    e0 = e0.pivot(index=["area", "residence"], columns="sex", values="ex")
    assert ("Jharkhand", "total") in e0.index
    assert (e0.female > e0.male).all()


def test_only_the_tables_that_hld_misfiled_are_withheld(sql):
    """Its women of Tamil Nadu have the men's e0 for 2001-05, 1.5 years below that of both."""
    withheld = sql(
        "select source, area, year_from from marts.data_quality where severity = 'withheld'"
    )
    assert withheld.fetchall() == [("hld", "Tamil Nadu", 2001)]


def test_dubeys_years_are_shown_where_the_official_series_crosses_twice_or_early(sql):
    rows = sql("from marts.replication where item like '%year of crossover'").df()
    assert rows["item"][rows.note.str.startswith("The official tables", na=False)].tolist() == [
        f"Table {table}, {sex}, year of crossover"
        for table in ["1, Karnataka", "3, Kerala"]
        for sex in ["female", "male"]
    ]


def test_ahs_districts(sql):
    assert sql(
        "select count(distinct (state, district)), count(caveat) "
        "from marts.district_mortality where source = 'ahs'"
    ).fetchall() == [(284, 19)]


def test_arriaga_matches_preston(sql, reference):
    ours = sql("from marts.decompositions where source = 'preston' and method = 'arriaga'").df()
    expected = pd.read_csv(reference / ARRIAGA / "expected.csv")
    assert_allclose(ours.contribution, expected.contribution, rtol=0, atol=0.02)


def test_years_lost_match_chaurasia(sql):
    compared = sql("""
        select ours.contribution, printed.contribution as printed
        from marts.decompositions as ours
        inner join seeds.chaurasia2022_years_lost as printed
            using (area, sex, residence, start_year, end_year, age)
        where source = 'hld' and method = 'years_lost' and dimension = 'all'
    """).df()
    assert len(compared) == 6 * 19
    assert_allclose(compared.contribution, compared.printed, rtol=0, atol=0.07)


def test_with_the_sexes_combined_all_four_tables_of_years_lost_are_compared(sql):
    rows = sql("from marts.replication where item like '%years lost%'").df()
    assert rows.item.str[:7].value_counts().to_dict() == {
        **{"Table 2": 5 * 19, "Table 3": 4 * 19, "Table 4": 4 * 19, "Table 6": 17 * 19}
    }
    # The paper prints two decimals, from SRS's own table of both sexes.
    assert_allclose(rows.computed, rows.printed, rtol=0, atol=0.1)


def test_official_imports_fill_in_the_best_estimates(sql):
    best = sql("from marts.best_estimates").df()
    assert set(best.source) == {
        "srs_published",
        "srs_2016_20",
        "small_state_model",
        "hld",
        "sheet",
        "srs_history",
    }
    assert best.year_from.min() == 1970
    assert set(best.year_to - best.year_from) == {4, 5}
    for name in ["srs_life_expectancy", "srs_life_expectancy_states"]:
        printed = seed(f"srs/{name}")
        assert len(printed.merge(best)) == len(printed)
    women = best.query("sex == 'female' and residence == 'total' and year == 2015")
    india = women.query("area == 'India'")
    assert india[["e0", "source", "table_source"]].to_numpy().tolist() == [
        [70.4, "srs_published", "hld"]
    ]
    assert women.e60.count() == 22
    assert sql(
        "select count(*) - count(official_e0) from marts.life_expectancy "
        "where source in ('hld', 'tidy') and year_from between 2005 and 2016 and dimension = 'all'"
    ).fetchall() == [(0,)]


# Queries that list something for each source.
MAY_GROW = "sources|data_quality|replication|district_accuracy|duckdb_columns"


@pytest.mark.parametrize("query", doc_queries())
def test_the_queries_in_the_docs_give_the_same_rows_with_imports(sql, warehouse, query):
    fresh, full = warehouse.sql(query).df(), sql(query).df()
    # Official imports lengthen the one series.
    is_series = re.search("(best_|from )estimates", query) and "is_latest" not in query
    if re.search(MAY_GROW, query) or (is_series and "district" not in query):
        assert len(full) >= len(fresh)
    else:
        # An official table may anchor a district, and so move it. Its history moves the outlook.
        keys = ["district"] if "district" in fresh else list(fresh)
        keys = keys[:1] if re.search(r"marts\.(annuities|targets|briefs)", query) else keys
        pd.testing.assert_frame_equal(
            *(rows.sort_values(keys, ignore_index=True)[keys] for rows in (full, fresh))
        )


def test_indias_women_cross_at_age_5_in_2009(sql):
    ((status, year),) = sql(
        "select status, crossover_year from marts.crossover_years where source = 'hld' "
        "and area = 'India' and sex = 'female' and residence = 'total' and dimension = 'all' "
        "and pivot_age = 5"
    ).fetchall()
    assert (status, year) == ("crossed", pytest.approx(2009, abs=1))


@pytest.mark.parametrize(
    ("sex", "pivot_age", "lowest", "highest"),
    [("male", 5, 57, 69), ("female", 5, 62, 72), ("male", 1, 74, 84), ("female", 1, 78, 87)],
)
def test_model_tables_cross_at_dubeys_levels(sql, sex, pivot_age, lowest, highest):
    """The paper's text gives the range over the nine families, in whole years."""
    levels = sql(
        f"from marts.crossover_levels where sex = '{sex}' and pivot_age = {pivot_age}"
    ).df()
    assert levels.e0.count() == 9
    assert_allclose([levels.e0.min(), levels.e0.max()], [lowest, highest], rtol=0, atol=1)


def test_every_ahs_district_has_a_life_expectancy(sql):
    rows = sql("from marts.district_life_expectancy where source = 'ahs' and is_default").df()
    given = sql("from marts.district_mortality where source = 'ahs'").df()
    assert len(rows.drop_duplicates(["state", "district"])) == 284
    assert len(rows) == len(given) == rows.e0.between(45, 85).sum()


def test_brass_gives_manual_x_for_panama(sql):
    rows = sql("from marts.brass_estimates where sex = 'total' and family = 'west'").df()
    printed = [0.0766, 0.0514, 0.0652, 0.0718, 0.0967, 0.1088, 0.1309]
    assert_allclose(rows.sort_values("mothers_age").qx, printed, rtol=0, atol=0.0005)


def test_imported_tables_are_fitted_and_tested_on(sql):
    west = sql("from marts.district_models where area = 'CD_West' and response = 'e0'").df()
    assert west[["source", "n", "printed_n"]].to_numpy().tolist() == [["models", 25, 25]] * 2
    tests = sql("from marts.district_accuracy where test = 'rural and urban' and source = 'tidy'")
    printed = tests.df().query("method == 'printed'")
    assert printed.n.item() == 32
    assert printed.mean_absolute_error.item() == pytest.approx(2.37, abs=0.005)


def test_nfhs4_counts_put_the_richest_above_the_poorest(sql):
    e0 = (
        sql("""
        from marts.life_expectancy
        where source = 'counts' and area = 'India' and residence = 'total' and dimension = 'wealth'
    """)
        .df()
        .set_index(["subgroup", "sex"])
    )
    assert (e0.e0_lower["richest"] > e0.e0_upper["poorest"]).tolist() == [True] * 3
    warning = "from marts.data_quality where source = 'counts' and expectation like '%near_srs'"
    assert "age 5-9" in sql(warning).df().detail.item()


def test_every_marts_key_tells_its_rows_apart(sql):
    relation = "if(mart like 'main.%', '', 'marts.') || mart"
    keys = sql(f"select {relation}, key_columns from intermediate.int_mart_keys").fetchall()
    assert len(keys) > 30
    repeats = "select 1 from {} group by {} having count(*) > 1"
    assert [
        mart for mart, key in keys if sql(repeats.format(mart, ", ".join(key))).fetchall()
    ] == []


def test_the_dhs_model_birth_history(sql):
    ((q5,),) = sql("""
        select q5 from marts.child_mortality
        where area = 'All areas' and sex = 'total' and residence = 'total' and dimension = 'all'
    """).fetchall()
    assert q5 == pytest.approx(0.1409, abs=0.002)


def test_the_series_joins_hld_the_pages_and_the_bundled_figures(real_files_home):
    def rows(sql):
        return jeevan("query", sql, home=real_files_home).frame()

    roles = rows("from marts.sources").set_index("source").role
    assert set(roles[["hld", "pages", "workbook", "sheet", "tidy"]]) == {"official"}
    assert set(roles[["insured", "scenario", "wpp"]]) == {"own"}
    women = "source = 'best_estimates' and sex = 'female' and residence = 'total'"
    bihar = rows(f"from marts.trends where {women} and area = 'Bihar'")
    assert bihar.apc.notna().all() and bihar.year_from.min() < 2000 and bihar.year_to.max() >= 2022
    india = rows(f"from marts.crossover_years where {women} and area = 'India' and pivot_age = 5")
    assert india.crossover_year.item() == 2009
    spikes = rows("from marts.best_estimates where caveat_codes like 'spike%'")
    assert spikes[["area", "sex", "year_from"]].to_numpy().tolist() == [["Haryana", "male", 2006]]
    standards = rows(
        "select distinct aggregation from marts.life_tables where source = 'counts_calibrated'"
    )
    assert len(standards) and not standards.aggregation.str.contains("scenario|insured").any()
