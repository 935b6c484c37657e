"""The made-up cases whose right answers lie in a build."""

import pytest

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
