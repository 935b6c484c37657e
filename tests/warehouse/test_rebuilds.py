"""A build on top of the last gives what a build from nothing does."""

import shutil

import numpy as np
import pandas as pd
import pytest

import made_up_causes
import made_up_files
import made_up_surveys
from compare_marts import differences
from made_up_registers import register
from support import ROOT, build, connect, jeevan, last_run, made_up_table, write_csv

# They leave every model its rows, in less time.
LIGHT = ["--vars", "{max_joinpoints: 0, forecast_methods: [pooled], backtest_origins: 1}"]
SOUTH = ["Andhra Pradesh", "Karnataka", "Kerala", "Tamil Nadu"]


def rates(random, areas, years, **labels):
    return pd.concat(
        made_up_table(level=random.uniform(0.9, 1.1), area=area, year=year, **labels)
        for area in areas
        for year in years
    )


def made_up_imports(random, folder):
    """Each gives the arguments of an import, with other figures each time."""

    def saved(rows, *flags):
        path = folder / f"{random.integers(1e9)}.csv"
        if isinstance(rows, pd.DataFrame):
            rows = [list(rows), *rows.to_numpy().tolist()]
        return [write_csv(path, rows), *flags]

    def records():
        homes = made_up_surveys.households(random, 6000, [10, 32], 2015)
        recode = made_up_surveys.household_recode(random, homes)
        return [made_up_surveys.write_stata(folder / "IAHR74FL.DTA", recode)]

    def by_residence():
        parts = (rates(random, ["Kerala"], ["2012-16"], residence=x) for x in ("rural", "urban"))
        return saved(pd.concat(parts))

    districts = {"state": ["Kerala", "Elsewhere"], "district": ["Wayanad", "Hills"], "year": 2015}
    return {
        "states": lambda: saved(rates(random, [*SOUTH, "Elsewhere"], range(2012, 2023))),
        "towns": by_residence,
        "villages": lambda: saved(rates(random, ["Gaya (Bihar)"], range(2014, 2020))),
        "official": lambda: saved(rates(random, ["Goa"], range(2008, 2019)), "--official"),
        "old_official": lambda: saved(rates(random, ["Bihar"], [2009, 2010]), "--official"),
        "new_official": lambda: saved(rates(random, ["Assam"], [2012]), "--official"),
        "repeat": lambda: [ROOT / "examples/kerala_rates.csv"],
        "districts": lambda: saved(pd.DataFrame(districts).assign(imr=random.uniform(20, 40))),
        "causes": lambda: saved(made_up_causes.counts().assign(area="Goa", year=2016)),
        "some_causes": lambda: saved(
            made_up_causes.counts()
            .query("cause != 'Injuries'")
            .assign(area="Goa", year=2012, deaths=lambda rows: rows.deaths.round())
            .filter(["area", "year", "age", "cause", "deaths"])
        ),
        "register": lambda: saved(register(random, "Bihar", [2e6] * 3, 0.8)[0], "--registered"),
        "records": records,
        "models": lambda: saved(made_up_files.model_tables()),
        "census": lambda: saved(made_up_files.census({x.upper(): 900 + len(x) for x in SOUTH})),
    }


@pytest.mark.slow
def test_after_each_change_the_rebuild_equals_a_build_from_nothing(bundled_home, tmp_path):
    random = np.random.default_rng(34)
    imports = made_up_imports(random, tmp_path)
    first, later = np.split(random.permutation(["records", "register", "causes", "models"]), 2)
    steps = [
        # What is imported, what is removed, and the first of the parts that must be built.
        (["states", "repeat", "some_causes", *later, first[0]], [], "lanes"),
        (["states", "census"], ["towns", *later], "lanes"),
        (["official", "new_official"], ["old_official", "census", first[1]], "national"),
    ]
    home, anew = shutil.copytree(bundled_home, tmp_path / "home"), tmp_path / "anew"

    def bring(names):
        for name in names:
            result = jeevan("import", *imports[name](), "--source", name, home=home)
            assert result.status == 0, result.err

    # A change of var is itself a build from nothing.
    bring(["villages", "towns", "districts", "official", "old_official", *first])
    build(home, *LIGHT)
    assert last_run(home)["built"]["parts"][0] == "reference"
    assert jeevan("query", "select max(joinpoints) from marts.trends", home=home).out[-2] == "0"

    shutil.copytree(home / "cache", anew / "cache")
    for added, removed, part in steps:
        bring(added)
        for name in removed:
            assert jeevan("sources", "--remove", name, home=home).status == 0
        shutil.rmtree(anew / "imports", ignore_errors=True)
        shutil.copytree(home / "imports", anew / "imports")
        build(home, *LIGHT)
        build(anew, *LIGHT, "--full-refresh")
        built = last_run(home)["built"]
        assert (built["parts"][0], last_run(anew)["built"]["parts"][0]) == (part, "reference")
        assert "villages" not in built["imports"]
        assert list(differences(anew, home)) == [], (added, removed)
    with connect(home) as warehouse:
        assert not warehouse.sql("from duckdb_tables() where table_name = 'int_periods'").fetchall()


def test_the_comparison_sees_a_moved_figure_a_lost_row_and_a_reworded_caveat(home, tmp_path):
    other = shutil.copytree(home, tmp_path / "other")
    with connect(other, read_only=False) as warehouse:
        warehouse.execute("""
            update marts.best_estimates set e0 = e0 + 1e-6 where area = 'Goa' and sex = 'male';
            update marts.caveats set text = 'Other words.' where code = 'modelled';
            delete from marts.areas where area = 'Goa';
            drop table marts.gaps
        """)
    assert [found.split(" in ")[0] for found in differences(home, other)] == [
        *("gaps is gone", "areas: rows removed"),
        *("best_estimates: e0 changed", "caveats: text changed"),
    ]


@pytest.mark.parametrize("damage", ["none", "a byte", "gone", "no history"])
def test_a_damaged_database_is_not_built_on(home, without_dbt, damage):
    database = home / "jeevan.duckdb"
    if damage == "a byte":
        content = bytearray(database.read_bytes())
        content[len(content) // 2] ^= 1
        database.write_bytes(content)
    elif damage == "gone":
        database.unlink()
    elif damage == "no history":
        shutil.rmtree(home / "history")
    assert jeevan("build", home=home).status == 0
    assert ("reference" in last_run(home)["built"]["parts"]) == (damage != "none")
