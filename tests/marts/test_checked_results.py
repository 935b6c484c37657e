"""No import moves a bundled figure, and no impossible result reaches a mart."""

import shutil

import duckdb
import pandas as pd
import pytest

from jeevan.warehouse.movement import movement
from support import LAST_YEAR, connect, dbt


def test_an_absurd_table_is_suspect(own):
    found = own("data_quality").query("source == 'cut_off' and severity == 'suspect'")
    assert found.expectation.tolist() == ["life_expectancy_is_possible"] * 12
    assert "cut_off" not in set(own("life_expectancy").source)


@pytest.mark.parametrize(
    "name",
    [
        *("district_life_expectancy", "district_accuracy", "forecasts", "forecast_accuracy"),
        *("life_expectancy", "trends", "convergence", "group_gaps", "vital_rates"),
    ],
)
def test_an_absurd_table_own_rates_and_the_census_move_no_bundled_figure(own, mart, name):
    imports = own("sources").query("origin == 'imported'").source
    after = own(name)
    after = after[~after.source.isin(imports)].replace(r" \(bundled\)", "", regex=True)
    # A user's district with no code makes that column one that can hold nulls.
    before = mart(name).astype(after.filter(["lgd_code"]).dtypes)
    pd.testing.assert_frame_equal(after.reset_index(drop=True), before, rtol=1e-9)


def test_a_users_own_tables_still_anchor_their_own_districts(own):
    theirs = own("district_life_expectancy").query("source == 'ahs_2012_13' and method == 'fitted'")
    assert theirs.basis_source.tolist() == ["own_rates"]


SPOILT_MARTS = [
    *("data_quality", "forecasts", "forecast_populations", "best_estimates"),
    "district_life_expectancy",
]
SPOILT = """
-- What the first release gave for Tamil Nadu.
update intermediate.int_forecast_life_tables set ex = 18.7, ex_upper = 194
where year = 2040 and age = 85 and series_id in (
    select series_id from intermediate.int_forecast_populations
    where source = 'srs' and area = 'Tamil Nadu'
);
update intermediate.int_district_estimates set e0_lower = e0 - 69, e0_upper = e0 + 69
where district = 'Patna' and source = 'ahs_2012_13';
update intermediate.int_chosen_estimates set e0 = e0 + 4 where area = 'Kerala' and year = 2005;
update intermediate.int_chosen_estimates set e0 = e0 + 1.5 where area = 'Punjab' and year = 2005;
update intermediate.int_chosen_estimates set e0 = e0 + 4
where area = 'Assam' and year = 2022 and sex = 'male' and residence = 'total';
"""


@pytest.fixture(scope="module")
def spoilt_home(workshop, tmp_path_factory):
    """Results are spoilt after they are computed, and the models from the check on are run."""
    project = shutil.copytree(workshop, tmp_path_factory.mktemp("spoilt") / "project")
    home = project / "warehouse"
    with duckdb.connect(home / "jeevan.duckdb") as connection:
        connection.execute(SPOILT)
    checks = [f"int_{subject}_measures" for subject in ("estimate", "forecast", "district")]
    # Only what lies between them and these marts, since the rest would undo the spoiling.
    gates = [f"{subject}_gate" for subject in ("estimates", "forecasts", "districts")]
    steps = ["int_spikes", "int_best_figures", "int_best_estimates", "int_forecast_notes"]
    models = [*checks, *gates, *steps, *SPOILT_MARTS]
    result = dbt(project, "run", "--select", *models)
    assert result.returncode == 0, result.stdout
    return home


@pytest.fixture(scope="module")
def spoilt(spoilt_home):
    with connect(spoilt_home) as connection:
        return {name: connection.table(f"marts.{name}").df() for name in SPOILT_MARTS}


def test_nothing_bundled_is_withheld(mart, bundled_home):
    assert "withheld" not in set(mart("data_quality").severity)
    pages = bundled_home.glob("data_docs/results/**/*.html")
    assert "Results are possible" in "".join(page.read_text() for page in pages)


def test_each_check_of_the_results_catches_its_fault(spoilt):
    found = spoilt["data_quality"].query("severity == 'withheld'").set_index("area")
    assert found.expectation.to_dict() == {
        "Tamil Nadu": "results_are_possible",
        "Bihar": "limits_are_possible",
        "Kerala": "results_do_not_jump",
        "Assam": "totals_lie_between_their_parts",
    }
    assert found.detail["Tamil Nadu"] == "Tamil Nadu: e85 in 2040 would be 18.7."


def test_a_figure_that_stands_apart_is_kept_with_a_warning(spoilt):
    flagged = spoilt["best_estimates"].query("caveat_codes.str.contains('spike', na=False)")
    assert flagged[["area", "year"]].to_numpy().tolist() == [["Punjab", 2005]] * 3
    assert flagged.caveat_warnings.str.contains("above both neighbouring periods").all()


def test_what_fails_is_withheld_and_nothing_else(spoilt, mart):
    forecasts = spoilt["forecasts"].query("source == 'srs'")
    assert set(forecasts.area) - set(forecasts.query("is_default").area) == {"Tamil Nadu"}
    assert spoilt["forecast_populations"].query("is_withheld").area.tolist() == ["Tamil Nadu"]
    districts = spoilt["district_life_expectancy"].query("e0.isna()")
    assert districts[["district", "is_default"]].to_numpy().tolist() == [["Patna", True]]
    assert "Withheld" in districts.caveat.item()
    assert spoilt["best_estimates"].query("area == 'Kerala' and year == 2005").empty


def test_a_forecast_on_one_of_its_limits_fails_the_build(spoilt_home, tmp_path):
    project = shutil.copytree(spoilt_home.parent, tmp_path / "project")
    test = ["test", "--select", "forecasts_lie_within_their_limits"]
    with duckdb.connect(project / "warehouse/jeevan.duckdb") as connection:
        connection.execute("""
            update marts.forecasts set ex_lower = if(sex = 'male', ex, ex_lower),
                ex_upper = if(sex = 'female', ex, ex_upper)
            where is_default and area = 'Bihar' and year = 2030 and age = 60
        """)
    assert "FAIL 2 forecasts_lie_within_their_limits" in dbt(project, *test).stdout


def test_history_reports_movement_in_forecasts_and_districts(bundled_home, spoilt_home, tmp_path):
    # A copy, since this process has the shared warehouse open.
    before = shutil.copy(bundled_home / "jeevan.duckdb", tmp_path / "before.duckdb")
    moved = movement(before, spoilt_home / "jeevan.duckdb")
    assert (moved["forecasts"]["removed"], moved["districts"]["removed"]) == (2040 - LAST_YEAR, 1)
    assert moved["changed"] == moved["forecasts"]["changed"] == 0
