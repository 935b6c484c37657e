"""Nothing that happens to a build may harm the last good database."""

import json
import os
import re
import shutil
import signal
import time

import psutil
import pytest

from support import (
    connect,
    copy_project,
    dbt,
    finish,
    jeevan,
    last_run,
    replace_in,
    start_jeevan,
)

pytestmark = pytest.mark.slow


def test_the_gate_stops_bad_seeds(tmp_path, home, is_intact):
    project = copy_project(tmp_path / "project")
    rates = project / "seeds/srs/srs_death_rates.csv"
    replace_in(rates, "India,2011,5,5,1.0", "India,2011,5,5,-1.0")
    replace_in(rates, "India,2012,5,5,1.0\n", "India,2012,5,5,1.0\n" * 2)
    replace_in(rates, "India,2013,5,5,0.8\n", "")
    replace_in(rates, "India,2014,5,5,", "India,2014,5,10,")
    replace_in(rates, "India,2015,5,5,0.7", "India,2015,5,5,")
    replace_in(rates, "India,2016,5,5,0.7", "India,2016,5,5,NaN")
    replace_in(rates, "India,2017,85,,193.9\n", "")
    replace_in(project / "seeds/srs/srs_life_tables.csv", ",96940,", ",99940,")
    replace_in(project / "seeds/srs/srs_life_expectancy.csv", "total,total,49.7", "total,total,497")
    replace_in(project / "seeds/ahs/district_infant_mortality.csv", "Bihar,Patna,2010", "B,P,2010")
    for name, old, new in [
        ("srs/srs_life_expectancy_states", "India,1995,1999,total,total,61.5", "61.6"),
        ("srs/srs_birth_rates", "India,2009,total,22.5", "225"),
        ("crs/crs_registered_deaths", "India,2009,total,5677705", "5677750"),
        ("population/district_populations", "Assam,Barpeta,1693622", "169362"),
        ("nfhs/nfhs_child_mortality", "India,nfhs4,2015,2016,total,29.5", "49.5"),
    ]:
        replace_in(project / f"seeds/{name}.csv", old, f"{old.rpartition(',')[0]},{new}")

    message = finish(start_jeevan("build", home=home, project=project)).refusal()

    for expected in [
        "seeds/srs/srs_death_rates.csv: India, 2011: the rate at age 5 is negative",
        "India, 2012: age 5 is a duplicate",
        "India, 2013: there is a gap or overlap: a group starts at age 10 and not 5",
        "India, 2014: there is a gap or overlap: a group starts at age 10 and not 15",
        "India, 2015: at age 5, this rate is missing",
        "India, 2016: at age 5, mx is not a finite number",
        "India, 2017: at age 80, the last group must be open",
        "srs_life_tables.csv: India, 2020-2024: at age 5, lx rises with age",
        "India, 1970-1975: e0 has a life expectancy of 497",
        "district_infant_mortality.csv: B, 2010: the area is in neither",
        "India, 1995-1999: e0 is a duplicate",
        "India, 2009: crude_birth_rate is 0.225",
        "India, 2009: registered_deaths is 5,677,750, but",
        "Assam, 2011: population is 31,206,000, but its states or districts add up to 29,681,316",
        "India, 2015-2016: nmr is 0.0495",
    ]:
        assert expected in message
    assert is_intact()
    run = last_run(home)
    assert (run["status"], run["exit_code"]) == ("bad_data", 1)
    assert run["changed_inputs"] == [
        *("ahs_2010_11", "census_2011_districts", "crs", "nfhs_factsheets"),
        *("srs", "srs_bulletin", "srs_published"),
    ]
    assert (home / "failed_build/data_docs/index.html").exists()
    with connect(home / "failed_build") as failed:
        assert ("life_tables",) not in failed.sql("select table_name from duckdb_tables").fetchall()


def test_an_unexplained_difference_from_a_paper_fails(tmp_path, workshop):
    project = shutil.copytree(workshop, tmp_path / "project")
    replace_in(project / "seeds/papers/kumari2020_india.csv", ",65.3,", ",65.6,")
    nodes = ["kumari2020_india", "int_replication_kumari2020", "replication"]
    result = dbt(project, "build", "--select", *nodes)
    assert re.search(r"FAIL \d+ every_difference_from_a_paper_is_explained", result.stdout)
    assert result.returncode == 1


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ("{life_table_method: grevile}", "Use one of: greville, chiang, mortpak"),
        ("{smoothing_year: 3}", "there is no var 'smoothing_year'"),
        ("{", "not valid YAML"),
    ],
)
def test_bad_vars_are_refused(home, is_intact, variables, message):
    assert message in finish(start_jeevan("build", "--vars", variables, home=home)).refusal(2)
    assert is_intact()


def test_a_crash_is_told_from_bad_data(tmp_path, home, is_intact):
    project = copy_project(tmp_path / "project")
    (project / "models/marts/provenance/sources.sql").write_text(
        "select * from {{ ref('nothing') }}"
    )
    result = finish(start_jeevan("build", "--json", home=home, project=project))
    assert "nothing" in result.refusal(3)
    assert json.loads(result.out)["status"] == "crashed"
    assert is_intact()


def test_a_fault_in_an_own_model_names_its_file(home, is_intact):
    (home / "own_models").mkdir()
    (home / "own_models/mine.sql").write_text("select * from {{ ref('nothing') }}")
    assert str(home / "own_models/mine.sql") in finish(start_jeevan("build", home=home)).refusal(2)
    assert is_intact()


def start_building(home, *arguments):
    """Return once the build has begun to write."""
    process = start_jeevan("build", "--full-refresh", *arguments, home=home, start_new_session=True)
    assert any(" seed " in line for line in process.stderr)
    return process


def test_a_terminated_build_tidies_up(home, is_intact):
    process = start_building(home)
    process.terminate()
    assert finish(process).status == 130
    assert is_intact()
    assert not list(home.glob(".build-*"))


def test_dbt_stops_when_jeevan_alone_is_killed(home, is_intact):
    process = start_building(home)
    [child] = psutil.Process(process.pid).children()
    process.kill()
    process.wait()
    deadline = time.monotonic() + 20
    while child.is_running() and child.status() != psutil.STATUS_ZOMBIE:
        assert time.monotonic() < deadline
        time.sleep(0.1)
    assert is_intact()


def test_after_a_kill_two_builds_take_turns_under_an_open_reader(home, is_intact):
    killed = start_building(home)
    os.killpg(killed.pid, signal.SIGKILL)
    finish(killed)
    assert is_intact()

    windows = "select distinct year_to - year_from + 1 from marts.life_tables where is_smoothed"
    with connect(home) as reader:
        first = start_building(
            home, "--vars", "{smoothing_years: 3, max_joinpoints: 0, forecast_methods: []}"
        )
        second = start_jeevan(
            "build",
            "--vars",
            "{smoothing_years: 1, max_joinpoints: 1, forecast_methods: [pooled], "
            "srs_open_rate: reported}",
            home=home,
        )
        results = [finish(first), finish(second)]
        assert [result.status for result in results] == [0, 0]
        assert "Waiting" in results[1].err
        assert reader.sql(windows).fetchall() == [(5,)]
    assert jeevan("query", windows, home=home).frame().empty
    oldest = """
        select mx from marts.life_tables
        where area = 'India' and dimension = 'all' and year = 2023 and age = 85
    """
    assert jeevan("query", oldest, home=home).frame().mx.tolist() == [0.1144]
    history = jeevan("history", home=home).frame()
    assert history.status.tolist() == ["ok", "ok", "unfinished", "ok"]
    # The first of the two made no forecasts, and other anchors move the districts in both.
    assert history.forecasts_changed[:2].tolist() == [0, 0]
    assert (history.districts_changed[:2] > 0).all()
    # SRS's 23 areas and 6 regions, and the outlook of the 23 for each sex and both.
    assert last_run(home)["movement"]["forecasts"]["added"] == (23 + 6 + 23 * 3) * 16
    # Windows of n years: 15 - n for 21 areas and 5 regions with 14 years, and 12 - n for the
    # two states and one region with 11.
    of_three, of_five = (26 * (15 - n) + 3 * (12 - n) for n in (3, 5))
    assert history[["e0_added", "e0_removed"]][:2].to_numpy().tolist() == [
        [0, of_three],
        [of_three, of_five],
    ]
    assert not list(home.glob(".build-*"))
