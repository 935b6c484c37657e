"""The modelled figures and life tables of the states that have no official ones."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import OFFICIAL_TO, seed

EVERYONE = "sex == 'total' and residence == 'total'"
FIRST = OFFICIAL_TO - 4


@pytest.fixture(scope="module")
def modelled(mart):
    return mart("best_estimates").query("basis == 'modelled'")


@pytest.fixture(scope="module")
def infants():
    srs = seed("srs/srs_infant_mortality").query(f"pooled_from >= {FIRST} and {EVERYONE}")
    return srs.groupby("area").deaths_per_1000_births.mean() / 1000


@pytest.fixture(scope="module")
def by_each_source(infants):
    """The model worked again from the seeds: a plane for each source of child mortality."""
    projected = seed("population/projected_india_ages").pivot_table(
        "population_000", "year", ["sex", "age"]
    )
    growth = projected.apply(lambda x: np.interp(FIRST + 2, x.index, x) / x.iloc[0]).rename("by")
    census = seed("population/census_populations").dropna(subset="age").join(growth, ["sex", "age"])
    people = census.assign(n=census.population * census.by).pivot_table("n", "area", "age", "sum")
    people.loc["Telangana"] = people.loc["Andhra Pradesh"]
    people.loc["Ladakh"] = people.loc["Jammu and Kashmir"]
    india = seed("srs/srs_life_tables").query("area == 'India'")
    groups = india.groupby(np.minimum(india.age // 5 * 5, 80))
    rates = groups.lx.first().diff(-1).fillna(groups.lx.first()) / groups.person_years.sum()
    crude = seed("srs/srs_crude_death_rates").query(f"year >= {FIRST} and {EVERYONE}")
    expected = people @ rates.to_numpy() / people.sum(axis=1)
    adults = np.log(crude.groupby("area").deaths_per_1000.mean() / expected)
    nfhs = seed("nfhs/nfhs_child_mortality").query("residence == 'total'").groupby("area").u5mr
    official = seed("srs/srs_life_expectancy").query(f"year_to == {OFFICIAL_TO} and {EVERYONE}")
    official = official.set_index("area").e0.drop("India")

    def predict(without=()):
        e0, planes = official.drop(list(without)), []
        for children in (infants, nfhs.mean()):
            x = pd.DataFrame({"one": 1.0, "children": children, "adults": adults})
            planes.append(x @ np.linalg.lstsq(x.loc[e0.index], e0, rcond=None)[0])
        return pd.concat(planes, axis=1)

    return predict


def test_a_modelled_e0_is_between_its_sources(modelled, by_each_source):
    ours = modelled.query(EVERYONE).set_index("area")
    planes = by_each_source().loc[ours.index]
    assert_allclose(ours.e0, planes.mean(axis=1), atol=0.001)
    assert (ours.e0_lower < planes.min(axis=1)).all() and (planes.max(axis=1) < ours.e0_upper).all()
    width = ours.e0_upper - ours.e0_lower
    # Puducherry's two sources agree, Ladakh's do not, and Chandigarh has only one.
    assert width["Puducherry"] + 0.5 < min(width["Ladakh"], width["Chandigarh"])


def test_the_model_predicts_the_large_states_left_out(mart, by_each_source):
    wholes = mart("small_state_accuracy").set_index("area")
    alone = [by_each_source([area]).loc[area].mean() for area in wholes.index]
    assert_allclose(wholes.predicted_e0, alone, atol=0.001)
    assert len(wholes) == 22 and wholes.error.abs().mean() <= 0.85
    trials = mart("small_state_trials").assign(miss=lambda rows: rows.error.abs())
    each = trials.groupby(["sex", "residence"]).agg({"miss": "mean", "is_covered": "mean"})
    assert len(each) == 5 and (each.miss <= 1.2).all() and (each.is_covered >= 0.85).all()


def test_a_total_lies_between_its_halves(modelled, mart):
    by_sex = modelled.query("residence == 'total'").pivot(index="area", columns="sex", values="e0")
    assert len(by_sex.dropna()) == 14
    assert ((by_sex.male < by_sex.total) & (by_sex.total < by_sex.female)).all()
    places = modelled.query("sex == 'total'").pivot(index="area", columns="residence", values="e0")
    assert set(places.index[places.rural.isna()]) == {"Chandigarh", "Ladakh", "Lakshadweep"}
    assert ((places.total - places.rural) * (places.urban - places.total)).min() > 0
    tables = mart("best_life_tables").query("residence == 'total' and area in @by_sex.index")
    ex = tables.pivot(index=["area", "age"], columns="sex", values="ex")
    assert ((ex.total - ex.male) * (ex.female - ex.total)).min() >= 0


def test_each_has_a_table_with_its_e0_and_its_own_infant_mortality(modelled, mart, infants):
    births = mart("best_life_tables").query("age == 0").merge(modelled, on=[*modelled][:4])
    assert len(births) == len(modelled)
    assert_allclose(births.ex, births.e0, atol=0.001)
    wholes = births.query(EVERYONE)
    assert_allclose(wholes.qx, infants[wholes.area], rtol=0.001)
    official = mart("best_estimates").query(f"basis == 'official' and year_from == {FIRST}")
    assert modelled.e60.between(official.e60.min() - 0.5, official.e60.max() + 0.5).all()
    gaps = mart("gaps").query("area == 'Meghalaya' and comparison == 'female - male'")
    assert len(gaps) and gaps.caveat_codes.str.contains("modelled").all()


def test_a_complete_register_stands_beside_the_model(mart, modelled):
    registers = mart("small_state_registers").set_index("area")
    assert len(registers) == 14
    # Nagaland registers a third of its deaths, and Chandigarh four times its own.
    assert registers.register_e0[["Nagaland", "Chandigarh"]].isna().all()
    given = registers.dropna(subset="register_e0")
    assert ((given.register_e0 < given.e0) == (given.completeness > 1)).all()
    # Tamil Nadu's full table by its register loses about as much for a like excess of deaths.
    tamil = (
        mart("register_life_expectancy").query("area == 'Tamil Nadu' and sex == 'total'").iloc[0]
    )
    per_log = (tamil.register_e0 - tamil.srs_e0) / np.log(tamil.adult_completeness)
    assert_allclose((given.register_e0 - given.e0) / np.log(given.completeness), per_log, rtol=0.15)
    assert modelled.query("area == 'Goa'").caveat_codes.str.contains("register_has_more").all()


def test_wealth_is_a_study_and_never_a_best_estimate(mart):
    ours = mart("life_expectancy").query("source == 'asaria2019'")
    assert len(ours) == 54 and (ours.caveat_codes == "published_study").all()
    fifths = ours.query(f"{EVERYONE} and dimension == 'wealth'").set_index("subgroup").e0
    assert fifths[["poorest", "richest"]].tolist() == [65.1, 72.7]
    assert "asaria2019" not in set(mart("best_estimates").source)
