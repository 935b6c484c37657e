"""The made-up cases whose right answers lie in a build."""

import pytest

from support import jeevan

pytestmark = pytest.mark.slow


def test_financial_years_are_smoothed_and_have_no_false_joinpoint(own):
    tables = own("life_expectancy").query("source == 'financial'")
    assert set(tables.year_to - tables.year_from) == {0, 4}
    assert own("trends").query(
        "source == 'financial' and area == 'Kerala'"
    ).joinpoints.tolist() == [0]


def test_registered_deaths_have_no_calibrated_twin(own):
    tables = own("life_expectancy").query("source.str.startswith('registered')")
    assert set(tables.source) == {"registered"}
    assert tables.query("dimension == 'all'").caveat.isna().all()


def test_a_table_of_adults_is_a_life_table_with_no_e0(own):
    first = own("life_tables").query("source == 'adults'").iloc[0]
    assert (first.age, round(first.ex, 1)) == (20, 53.0)
    assert own("life_expectancy").query("source == 'adults'").empty


def test_an_early_closure_is_in_the_row(own):
    assert "closed early" in own("life_expectancy").query("source == 'closed'").caveat.item()


@pytest.mark.parametrize(
    "name", ["life_expectancy_losses", "trends", "decompositions", "forecasts"]
)
def test_a_regions_figure_says_which_states_it_rests_on(own, name):
    rows = own(name).query("source == 'srs' and subgroup == 'Northeast'")
    assert not rows.empty
    assert rows.caveat.str.contains("Rates of Assam,").all()


@pytest.mark.parametrize(
    "name",
    ["trends", "decompositions", "crossover_years", "crossover_decomposition", "forecasts"],
)
def test_an_analysis_has_the_warnings_of_its_tables(own, name):
    """Tripura's made-up rates start at three times Assam's, and fall."""
    rows = own(name).query("source == 'own_rates'").fillna({"caveat_codes": ""})
    first = rows.query("area == 'Tripura'").iloc[0]
    assert {"rests_on_doubted", "level_too_high"} <= set(first.caveat_codes.split(","))
    assert not rows.query("area == 'Assam'").caveat_codes.str.contains("doubted").any()


def test_the_spread_of_states_names_the_doubted_one(own):
    rows = own("convergence").query("source == 'own_rates'").set_index(["start_year", "end_year"])
    assert "one of the two years for Tripura." in rows.caveat_warnings[2007, 2024]
    assert "states_doubted" not in str(rows.caveat_codes[2017, 2024])


def test_a_loss_has_the_warnings_of_its_year_and_its_baseline(own):
    rows = own("life_expectancy_losses").query("source == 'slipped' and age == 0")
    doubted = rows.set_index(["area", "year"]).caveat_codes.str.contains("stray_rate")
    assert doubted.to_dict() == {
        **{("Early", year): True for year in (2020, 2021)},
        **{("Late", year): year == 2021 for year in (2020, 2021)},
    }


def test_the_command_and_the_build_doubt_a_forecast_alike(own, own_data_build):
    printed = jeevan("forecast", own_data_build[0] / "own_rates", "--to", 2030).frame()
    built = own("forecasts").query("source == 'own_rates' and is_default and dimension == 'all'")
    ours, theirs = (
        rows.query("year == 2030 and age == 0 and area != 'India'").set_index("area")
        for rows in (printed, built)
    )
    assert "rests_on_doubted" in ours.caveat_codes["Tripura"]
    assert ours.caveat_warnings.dropna().to_dict() == theirs.caveat_warnings.dropna().to_dict()
