"""Registration, excess deaths and the loss of e0, against official figures and plain sums."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from jeevan.methods.baselines import project_baselines
from support import SRS, seed

BASELINE = np.arange(2015, 2020)


def test_completeness_is_the_official_level_but_for_the_named_exceptions(mart):
    rows = mart("death_registration").query("official_level < 1").dropna(subset="completeness")
    # For 2019 the Registrar General used the rate of the year before.
    rates = mart("death_registration").query("year == 2018").set_index("area").crude_death_rate
    as_official = rows.completeness.where(
        rows.year != 2019, rows.completeness * rows.crude_death_rate / rows.area.map(rates)
    )
    differing = rows[(as_official - rows.official_level).abs() > 0.005]
    assert len(rows) > 200
    assert set(zip(differing.area, differing.year, strict=True)) == {
        ("Andhra Pradesh", 2013),
        ("Lakshadweep", 2011),
    }
    assert not mart("death_registration").official_note.str.contains("no reason").any()


def test_every_count_is_there_and_over_100_per_cent_is_explained(mart):
    rows = mart("death_registration")
    counts = seed("crs/crs_registered_deaths").query("sex == 'total'")
    assert rows.registered_deaths.sum() == counts.registered_deaths.sum()
    above = rows.query("completeness > 1")
    assert above.caveat.str.contains("bove 100%").all()
    assert above.query(
        "area == 'Tamil Nadu' and year == 2020"
    ).completeness.item() == pytest.approx(1.48, abs=0.005)


def india(name, column, **where):
    rows = seed(name).query("area == 'India'")
    for key, value in where.items():
        rows = rows[rows[key] == value]
    return rows.set_index("year")[column]


@pytest.mark.parametrize("source", ["srs_bulletin", "crs"])
def test_indias_excess_in_2021(mart, source):
    march = 1000 * india("population/projected_populations", "population_000")
    people = march + (march.shift(-1) - march) / 3
    rate = india("srs/srs_crude_death_rates", "deaths_per_1000", sex="total", residence="total")
    registered = india("crs/crs_registered_deaths", "registered_deaths", sex="total")
    deaths = registered if source == "crs" else people * rate / 1000
    years = [2019, 2022] if source == "crs" else BASELINE
    line = np.polyfit(years, np.log(deaths / people)[years], 1)
    excess = deaths[2021] - people[2021] * np.exp(np.polyval(line, 2021))
    row = mart("excess_deaths").set_index(["source", "area", "year"]).loc[source, "India", 2021]
    assert row.excess == pytest.approx(excess)
    assert 0 < row.excess_lower < row.excess < row.excess_upper


def test_a_register_is_held_against_the_years_on_both_sides(mart):
    rows = mart("excess_deaths").query("source == 'crs' and year == 2021").set_index("area")
    # It registered 493,000 deaths in 2019 and 511,000 in 2022.
    assert rows.expected_deaths["Madhya Pradesh"] == pytest.approx(505_000, abs=1000)
    assert rows.reading["Madhya Pradesh"] == "excess"
    widths = (rows.excess_upper - rows.excess_lower) / rows.expected_deaths
    assert widths["Bihar"] > widths["Uttar Pradesh"] > 2 * widths["Kerala"]
    # Nagaland's count fell to under half in 2018, and then trebled.
    assert pd.isna(rows.excess["Nagaland"]) and "too erratic" in rows.caveat["Nagaland"]


def test_measures_that_disagree_say_so(mart):
    deaths = mart("excess_deaths").query("source == 'srs_bulletin' and year == 2021")
    losses = mart("life_expectancy_losses").query(f"{SRS} and year == 2021 and age == 0")
    for rows in (deaths, losses):
        told = set(rows.area[rows.caveat_codes.str.contains("measures_disagree")])
        assert "Jammu and Kashmir" in told and not {"India", "Madhya Pradesh"} & told


def test_the_limits_hold_zero_in_ordinary_years(mart):
    trials = mart("baseline_accuracy")
    assert len(trials) == 6
    assert (trials.trials > 80).all()
    assert (trials.coverage >= 0.85).all()
    assert (trials.query("source == 'crs'").coverage >= 0.9).all()


def test_a_loss_is_against_the_line_through_five_years_with_q0_from_the_imr(mart):
    tables = mart("life_tables").query(f"{SRS} and year_from == year_to and age <= 1")
    infants, children = (tables[tables.age == age].set_index(["year", "area"]) for age in (0, 1))
    imr = seed("srs/srs_infant_mortality").query(
        "sex == residence == 'total' and pooled_from == year"
    )
    q0 = (imr.set_index(["year", "area"]).deaths_per_1000_births / 1000).reindex(infants.index)
    q0 = q0.fillna(infants.qx)
    e0 = (q0 * infants.ax + (1 - q0) * (1 + children.ex)).unstack()
    losses = mart("life_expectancy_losses").query(f"{SRS} and year == 2021")
    found = losses.query("age == 0").set_index("area")
    slope, level = np.polyfit(BASELINE, e0.loc[BASELINE, found.index], 1)
    assert_allclose(found.e0_loss, level + slope * 2021 - e0.loc[2021, found.index], atol=1e-8)
    assert_allclose(found.e0, infants.ex[2021][found.index])
    assert 0.3 < found.e0_loss["Uttar Pradesh"] < 1.3 and 2.2 < found.e0_loss["India"] < 2.9
    assert found.reading[["India", "Uttar Pradesh"]].tolist() == ["loss", "within the noise"]
    # COVID-19 killed adults.
    of_india = losses.query("area == 'India'")
    assert of_india.query("age >= 30").contribution.sum() > 0.8 * found.e0_loss["India"]


def test_a_region_of_one_state_has_that_states_loss_and_limits(mart):
    losses = mart("life_expectancy_losses").query("source == 'srs' and age == 0")
    columns = ["year", "e0_loss", "e0_loss_lower", "e0_loss_upper"]
    region = losses.query("subgroup == 'Northeast'")
    assert_allclose(region[columns], losses.query("area == 'Assam'")[columns], atol=1e-6)
    assert region.caveat_codes.str.contains("part_of_region").tolist() == [True, True]


def points(values, **columns):
    frame = pd.DataFrame({"year": BASELINE, "value": values, "origin": 2019, "target": 2021})
    usual = {
        "figure_id": 1,
        "series_id": 1,
        "pool_id": 1,
        "least_scatter": None,
        "steady_slope": None,
    }
    return frame.assign(**usual | columns)


def test_one_series_has_the_textbook_prediction_interval():
    values = [3.0, 3.4, 3.3, 3.9, 4.0]
    line = stats.linregress(BASELINE, values)
    # The five years have a sum of squares of 10 about their middle, which is four years back.
    margin = stats.t.ppf(0.975, 3) * line.stderr * np.sqrt(10 * (1 + 1 / 5) + 4**2)
    assert project_baselines(points(values)).margin.item() == pytest.approx(margin)
    unsure = project_baselines(points(values, steady_slope=0.05)).margin.item()
    assert unsure == pytest.approx(np.hypot(margin, 2 * (line.slope - 0.05)))


def test_pooled_limits_cover_at_their_rate():
    random = np.random.default_rng(1)
    scatter = np.exp(random.normal(0, 0.3, 600))
    series = [
        points(random.normal(0, s, 5), figure_id=n, series_id=n) for n, s in enumerate(scatter)
    ]
    fits = project_baselines(pd.concat(series))
    held = (fits.expected - random.normal(0, scatter)).abs() <= fits.margin
    assert 0.93 <= held.mean() <= 0.99


@pytest.mark.parametrize("years", [[*range(2009, 2020), 2022, 2023], [*range(2009, 2020)]])
def test_a_wandering_registers_limits_cover_with_and_without_later_years(years):
    walks = np.random.default_rng(2).normal(0.02, 0.05, (300, 15)).cumsum(axis=1)
    known = {"year": years, "origin": 2019, "target": 2021, "is_registered": True, "pool_id": 1}
    series = [
        pd.DataFrame(
            known | {"value": walk[np.array(years) - 2009], "figure_id": n, "series_id": n}
        )
        for n, walk in enumerate(walks)
    ]
    fits = project_baselines(pd.concat(series).assign(least_scatter=None, steady_slope=None))
    assert 0.93 <= ((fits.expected - walks[:, 2021 - 2009]).abs() <= fits.margin).mean() <= 0.995
