"""Plain dbt from the root of a checkout, with other vars and with odd but possible seeds."""

import json
import re
import shutil

import pytest

from made_up_year import add_a_year, assert_a_year_later
from support import LAST_YEAR, connect, copy_project, dbt, replace_in

pytestmark = pytest.mark.slow

OTHER_VARS = (
    "{life_table_method: mortpak, joinpoint_selection: bic3, pivot_ages: [1, 10], "
    "decomposition_years: [[2015, 2019]], shock_years: [], forecast_to: 2030}"
)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = copy_project(tmp_path_factory.mktemp("plain_dbt"))
    rates = project / "seeds/srs/srs_death_rates.csv"
    rates.write_text(re.sub(r"Kerala,2014,.*\n", "", rates.read_text()))
    replace_in(rates, "India,2011,85,,167.6", "India,2011,85,,0")
    replace_in(rates, "India,2012,40,5,3.9", "India,2012,40,5,39")
    add_a_year(project, with_official_tables=False)
    for arguments in [["build"], ["docs", "generate", "--no-compile"]]:
        result = dbt(project, *arguments, "--vars", OTHER_VARS)
        assert result.returncode == 0, result.stdout
    return project


def rows(project, sql):
    with connect(project / "warehouse") as connection:
        return connection.sql(sql).fetchall()


def test_dbt_docs_describe_the_marts(project):
    assert "model.jeevan.life_tables" in (project / "target/catalog.json").read_text()
    manifest = json.loads((project / "target/manifest.json").read_text())
    overview = manifest["docs"]["doc.jeevan.__overview__"]["block_contents"]
    links = set(re.findall(r"#!/\w+/([\w.]+)", overview))
    assert len(links) > 10 and links <= {*manifest["nodes"], *manifest["macros"]}


def test_a_branch_that_is_left_out_ends_in_the_columns_that_it_would_make(project, warehouse):
    columns = """
        select table_name, column_name, data_type from information_schema.columns
        where table_schema in ('intermediate', 'marts')
    """
    made, declared = set(rows(project, columns)), set(warehouse.sql(columns).fetchall())
    tables = {table for table, *_ in declared}
    assert {"int_record_tables", "int_fitted_registers", "child_mortality"} <= tables
    assert {column for column in made if column[0] in tables} == declared


def test_a_new_year_of_rates_alone_is_computed(project):
    with connect(project / "warehouse") as warehouse:
        assert_a_year_later(warehouse, "computed")


def test_the_mortpak_closure_explains_the_outliers(project):
    errors = rows(
        project,
        "select abs(e0 - official_e0) from marts.life_expectancy "
        "where method = 'mortpak' and dimension = 'all' and year_from = 2020 and year_to = 2024",
    )
    assert len(errors) == 23
    assert max(errors) <= (0.15,)


def test_no_window_runs_over_a_missing_year(project):
    windows = "select min(year_from) from marts.life_tables where area = 'Kerala' and is_smoothed"
    assert rows(project, windows) == [(2015,)]


def test_the_vars_of_the_analyses_take_effect(project):
    assert rows(project, "select distinct selection from marts.trends") == [("bic3",)]
    assert set(rows(project, "select pivot_age from marts.crossover_years")) == {(1,), (10,)}
    assert rows(project, "select max(year) from marts.forecasts") == [(2030,)]
    assert rows(project, "select max(periods) from marts.forecast_populations") == [
        (LAST_YEAR + 1 - 2010,)
    ]
    chosen = "select count(distinct area) from marts.decompositions where start_year = 2015"
    assert rows(project, f"{chosen} and end_year = 2019") == [(23,)]


def test_odd_data_are_warnings(project):
    found = rows(project, "select expectation, area, year_from, age from marts.data_quality")
    assert {
        ("years_have_no_gap", "Kerala", 2015, 0),
        ("rates_are_above_zero", "India", 2011, 85),
        ("rates_are_near_their_neighbours", "India", 2012, 40),
        ("rates_do_not_jump_between_years", "India", 2012, 40),
    } <= set(found)


def test_the_gate_also_stops_dbt_run_which_skips_tests(project, tmp_path):
    project = shutil.copytree(project, tmp_path / "project")
    replace_in(project / "seeds/nfhs/nfhs4_death_rates.csv", ",0.0049", ",-0.0049")
    assert (
        dbt(project, "seed", "--select", "nfhs4_death_rates", "--vars", OTHER_VARS).returncode == 0
    )
    result = dbt(project, "run", "--select", "+life_tables", "--vars", OTHER_VARS)
    assert result.returncode != 0
    assert "The quality gate found impossible data" in result.stdout
