"""What a build runs after each kind of change. test_rebuilds.py shows that it is enough."""

import pandas as pd
import pytest

import made_up_files
from jeevan.imports.store import Store
from jeevan.warehouse.plan import makings, plan
from support import REGISTER, ROOT, jeevan, made_up_table, seed, write_csv


@pytest.fixture
def change(tmp_path, monkeypatch):
    """Imports a file, or with none removes that import. Gives the plan of the next build."""
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path))
    built = [makings(Store(tmp_path), {}, None)]

    def planned(source=None, data=None, *flags, **variables):
        if isinstance(data, pd.DataFrame):
            data = write_csv(tmp_path / "rows.csv", [list(data), *data.to_numpy().tolist()])
        if source:
            command = ["import", data, *flags, "--source"] if data else ["sources", "--remove"]
            result = jeevan(*command, source)
            assert result.status == 0, result.err
        built.append(makings(Store(tmp_path), variables, built[-1]))
        return plan(built[-1], built[-2], variables)

    return planned


def rates(area):
    return made_up_table(area=area, year=2019)


def srs_rates(years):
    rows = seed("srs/srs_death_rates").query("area == 'Assam' and year in @years")
    return rows.drop(columns="width")


def test_an_import_runs_its_own_lane_and_no_other(change):
    change("large", rates("Gaya (Bihar)"))
    small = change("small", rates("Goa"))
    assert (small.parts, small.imports) == (["lanes"], ["small"])
    assert {"large", "large_calibrated", "srs", "best_estimates"} <= set(small.kept)
    assert {"branch_records", "branch_registers", "branch_national"} <= set(small.left_out)
    assert change().parts == []


def test_a_first_build_leaves_out_surveys_and_registers_until_there_is_one(change):
    first = change(smoothing_years=3)
    assert first.is_from_nothing
    assert first.left_out == ["branch_models", "branch_records", "branch_registers"]
    change("crs_mp", REGISTER, "--registered", smoothing_years=3)
    assert "branch_registers" not in change(smoothing_years=4).left_out


def test_a_removed_register_runs_its_branch_to_take_out_its_twin(change):
    change("crs_mp", REGISTER, "--registered")
    removal = change("crs_mp")
    assert "branch_registers" not in removal.left_out
    assert not {"crs_mp", "crs_mp_calibrated"} & set(removal.kept)


def test_an_official_table_rebuilds_the_nation_and_what_is_set_beside_it(change):
    change("districts", rates("Gaya (Bihar)"))
    change("state", rates("Goa"))
    for step in [change("report", rates("Sikkim"), "--official"), change("report")]:
        assert (step.parts, step.imports) == (["national", "lanes"], ["report", "state"])
        assert step.kept == ["districts", "districts_calibrated"]


def test_the_example_repeats_bundled_rates_and_so_leaves_the_nation_alone(change):
    assert change("mine", ROOT / "examples/kerala_rates.csv").parts == ["lanes"]


@pytest.mark.parametrize(
    "years", [[2012], [2011, 2012, 2013, 2015, 2016, 2017], range(2000, 2100)], ids=str
)
def test_a_copy_that_could_win_a_place_is_national(change, years):
    assert "national" in change("copy", srs_rates(list(years))).parts


def test_a_copy_with_one_rate_revised_is_national(change):
    rows = srs_rates(range(2011, 2020))
    assert "national" not in change("copy", rows).parts
    rows.iloc[30, -1] += 0.1
    assert "national" in change("copy", rows).parts


def test_a_census_rebuilds_the_imports_that_it_gives_regions(change, tmp_path):
    change("districts", rates("Gaya (Bihar)"))
    change("state", rates("Goa"), "--official")
    census = change("census", write_csv(tmp_path / "c14.csv", made_up_files.census({"GOA": 900})))
    assert (census.parts, census.imports) == (["lanes"], ["census", "state"])


def test_an_import_named_as_a_twin_rebuilds_its_namesake(change):
    change("crs_mp", REGISTER, "--registered")
    assert change("crs_mp_calibrated", rates("Goa")).imports == ["crs_mp", "crs_mp_calibrated"]


@pytest.mark.parametrize(
    ("sql", "is_from_nothing"),
    [
        ("select source from {{ ref('life_tables') }}", False),
        ("select * from {{ ref('int_periods') }}", True),
        ("select * from intermediate.forecast_rates", True),
        ("{{ config(post_hook='delete from marts.trends') }} select 1", True),
    ],
)
def test_an_own_model_that_reaches_past_the_marts_has_all_built(
    change, tmp_path, sql, is_from_nothing
):
    (tmp_path / "own_models").mkdir()
    (tmp_path / "own_models/mine.sql").write_text(sql)
    for step in [change(), change()]:
        assert step.is_from_nothing == step.keeps_working_tables == is_from_nothing
