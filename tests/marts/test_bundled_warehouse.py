"""What a fresh clone gives."""

import re
import shlex
import subprocess
import sys

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import LAST_YEAR, OFFICIAL_TO, ROOT, SRS, doc_queries, jeevan, seed

ERRORS_2020_24 = """
    select area, e0 - official_e0 as error from marts.life_expectancy
    where source = 'srs' and dimension = 'all' and year_from = 2020 and year_to = 2024
"""


def test_e0_is_close_to_the_official_figures(warehouse):
    errors = warehouse.sql(ERRORS_2020_24).df().set_index("area").error.abs()
    assert errors.count() == 23
    assert errors["India"] < 0.1
    assert errors.max() <= 0.2


def test_the_closure_holds_in_earlier_periods_and_says_what_it_replaced(mart):
    tables = mart("life_expectancy").query(f"{SRS} and is_smoothed and year_from < 2020")
    assert tables.official_e0.count() == len(tables) == 201
    assert (tables.e0 - tables.official_e0).abs().mean() < 0.1
    india = mart("life_tables").query(f"{SRS} and area == 'India' and year_from == 2023")
    assert india.caveat.dropna().item().endswith("Reported: 0.114.")


def test_official_tables_are_shown_as_printed(warehouse):
    columns = ["area", "age", "qx", "lx", "person_years", "ex"]
    shown = warehouse.sql("from marts.life_tables where source = 'srs_published'").df()[columns]
    printed = seed("srs/srs_life_tables").fillna({"qx": 1})[columns]
    assert sorted(shown.to_numpy().tolist()) == sorted(printed.to_numpy().tolist())


def test_the_whole_official_series_is_there(warehouse):
    shown = warehouse.sql("from marts.life_expectancy where source = 'srs_published'").df()
    printed = pd.concat(map(seed, ["srs/srs_life_expectancy", "srs/srs_life_expectancy_states"]))
    printed = printed.drop_duplicates()
    assert len(shown) == len(printed.merge(shown)) == len(printed)


def test_srs_published_gains_only_the_states_earlier_e0(mart):
    """Released queries take its tables to be for all persons, and its states to be for 2020-24."""
    rows = mart("life_expectancy").query("source == 'srs_published'")
    gained = rows.query("area != 'India' and year_to < 2024")
    assert len(rows) - len(gained) == len(seed("srs/srs_life_expectancy"))
    assert set(gained.sex) | set(gained.residence) == {"total"}
    assert rows.e60.count() == len(seed("srs/srs_life_tables").query("age == 0"))


def test_the_207_official_tables_are_shown_as_printed(mart):
    shown = mart("life_tables").query("source == 'srs_life_tables'")
    printed = seed("srs/srs_life_tables_by_sex_residence").fillna({"qx": 1})
    assert len(shown) == len(printed) + len(seed("srs/srs_life_tables")) >= 207 * 19
    assert len(printed.drop(columns="width").merge(shown)) == len(printed)


def test_smoothing_is_the_mean_of_five_calendar_years(warehouse):
    rates = seed("srs/srs_death_rates").query("age < 85").sort_values("year")
    means = rates.groupby(["area", "age"]).rolling(5, on="year").rate_per_1000.mean().dropna()
    smoothed = (
        warehouse.sql("from marts.life_tables where is_smoothed and age < 85").df().query(SRS)
    )
    assert (smoothed.year == smoothed.year_to - 2).all()
    smoothed = smoothed.set_index(["area", "age", "year_to"]).mx.sort_index()
    assert smoothed.index.tolist() == means.index.tolist()
    assert_allclose(smoothed, means / 1000)


def test_windows_over_a_boundary_change_are_marked(warehouse):
    marked = warehouse.sql(
        "select area, year_from from marts.life_expectancy "
        "where source = 'srs' and spans_boundary_change order by all"
    ).fetchall()
    assert marked == [
        *(("Andhra Pradesh", year) for year in range(2011, 2014)),
        *(("Jammu and Kashmir", year) for year in range(2016, 2020)),
    ]


def test_summary_figures_follow_from_the_official_table(warehouse):
    india = warehouse.sql(
        "from marts.life_expectancy where source = 'srs_published' and area = 'India' "
        "and year_to = 2024 and sex = 'total' and residence = 'total'"
    ).df()
    expected = {
        **{"e1": 71.6, "e5": 67.9, "e15": 58.2, "e60": 18.6, "q0": 0.02672, "q5": 0.0306},
        **{"adult_45q15": 1 - 79725 / 96428, "premature_70q0": 1 - 0.61724},
    }
    assert india[list(expected)].iloc[0].to_dict() == pytest.approx(expected)


def test_kumari_table_1_follows_from_its_rates(warehouse):
    table = warehouse.sql(
        "from marts.life_tables where source = 'nfhs4' and not is_derived order by age"
    ).df()
    assert_allclose(table.ex, seed("papers/kumari2020_india").nfhs4_ex, rtol=0, atol=0.15)
    statuses = warehouse.sql(
        "select status, count(*) from marts.replication "
        "where paper = 'kumari2020' and item like 'Table 1,%' group by status"
    ).fetchall()
    assert dict(statuses) == {"reproduced": 2 * 19, "differs": 1}


def test_the_replication_headline_counts_independent_rows_and_distinct_claims(mart, first_build):
    rows = mart("replication")
    circular = rows.query("~is_independent").paper.value_counts().to_dict()
    assert circular == {"kumari2020": 42 * 3, "dubey2015": 56}
    errata = rows.query("status == 'erratum'")
    assert errata.groupby("paper").claim.nunique().to_dict() == {
        **{"chaurasia2022": 1, "dubey2015": 2, "kumari2020": 3, "sarma2014": 2, "yadav2012": 3}
    }
    assert not errata["item"].str.contains("at age 5$|corrected test|its rates|female.* bx").any()
    independent = len(rows.query("status == 'reproduced' and is_independent"))
    assert f"{independent} independent figures reproduced, 11 errata" in first_build[1].out


def test_warnings_are_few_and_include_the_known_oddities(warehouse):
    findings = warehouse.sql("from marts.data_quality").df()
    assert set(findings.severity) == {"warning"}
    # Those of the history are its misprints, which test_sampling_error.py counts.
    assert (findings.source != "srs_history").sum() < 2 * (LAST_YEAR - 2010)
    details = findings.groupby(["source", "expectation"]).detail.agg(" ".join)
    assert "age 5-9 is 0.0049" in details["nfhs4", "rates_are_near_srs"]
    assert details["srs", "rates_are_above_zero"].count("is zero") >= 5
    assert details["srs_life_tables", "sexes_have_their_own_figures"].count("repeats") >= 3
    outside = findings.query("expectation == 'rates_lie_between_their_parts'")
    assert set(outside.area) == {"Maharashtra", "Dadra and Nagar Haveli and Daman and Diu"}
    assert re.search(r"2021: .* 2023: .*85\+", details["srs", "areas_do_not_shift_together"])


def test_every_mart_and_column_is_described(warehouse):
    comments = warehouse.sql("""
        select table_name, comment from duckdb_tables() where schema_name in ('marts', 'main')
        union all
        select column_name, comment from duckdb_columns()
        where schema_name in ('marts', 'main') and not internal
    """).fetchall()
    assert {"life_tables", "e0", "estimates", "warning"} <= {name for name, _ in comments}
    assert [name for name, comment in comments if not comment] == []


@pytest.mark.parametrize(
    "name", ["life_tables", "complete_life_tables", "forecasts", "district_life_expectancy"]
)
def test_the_date_is_the_middle_of_the_period(mart, name):
    rows = mart(name)
    assert (rows.date.dt.year + (rows.date.dt.month - 7) / 12 == rows.year).all()


def test_the_file_keeps_the_storage_format_of_duckdb_1(bundled_home):
    header = (bundled_home / "jeevan.duckdb").read_bytes()[:20]
    assert (header[8:12], int.from_bytes(header[12:], "little")) == (b"DUCK", 64)


def test_the_build_reports_and_its_suggested_query_runs(first_build):
    home, result = first_build
    assert re.search(r"\[ *\d+/\d+\] Making the life tables", result.err)
    assert "model life_tables" not in result.err
    assert "Rates are near srs" in "".join(p.read_text() for p in home.glob("data_docs/**/*.html"))
    suggestion = shlex.split(result.out.splitlines()[-1])
    found = jeevan(*suggestion[1:], home=home).frame()
    assert sorted(found.measure) == sorted(seed("lookups/measure_list").measure)


def test_query_prints_full_precision_csv(bundled_home):
    sql = "select 0.1::double + 0.2 as x, null as x, 'a,\"b' as text, true as flag"
    assert jeevan("query", sql, home=bundled_home).out == (
        'x,x,text,flag\n0.30000000000000004,,"a,""b",true\n'
    )


@pytest.mark.parametrize(
    ("sql", "message"),
    [("drop table marts.life_tables", "read-only"), ("selec 1", "selec"), (" ", "empty")],
)
def test_query_refusals(bundled_home, sql, message):
    assert message in jeevan("query", sql, home=bundled_home).refusal()


def test_query_before_a_build(tmp_path):
    assert "jeevan build" in jeevan("query", "select 1", home=tmp_path).refusal()


def test_help_imports_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "jeevan", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert not re.search(r"\| +(duckdb|pandas|dbt|great_expectations)\b", imports)


@pytest.mark.parametrize("sql", doc_queries())
def test_the_queries_in_the_docs_run(bundled_home, sql):
    assert len(jeevan("query", sql, home=bundled_home).frame()) > 0


def test_the_readme_shows_its_querys_real_result(bundled_home):
    sql, shown = re.findall(
        r"```(?:sql|csv)\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL
    )
    if f"-{OFFICIAL_TO % 100}," not in shown:
        pytest.skip("The README shows an earlier period than the seeds' last.")
    assert jeevan("query", sql, home=bundled_home).out == shown
