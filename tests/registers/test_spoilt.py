"""One bad district stays one. Every register here is made up."""

import warnings

import numpy as np
import pandas as pd
import pytest

from jeevan import api
from made_up_registers import OFFICIAL, has, in_wide_groups, register, scored
from support import ROOT, jeevan

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
CASES = ROOT / "tests/cases/spoilt_registers"
BAD = "Agar Malwa (Madhya Pradesh)"


def summary(data, **flags):
    return api.life_table(data, summary=True, **flags).set_index(["area", "sex"])


def is_flagged(rows):
    return has(rows, "registers_few") | has(rows, "registers_for_neighbours")


@pytest.fixture(scope="module")
def sound():
    """The cases' register before it was spoilt."""
    rows = pd.read_csv(CASES / "registered_one_population_tenth.csv")
    rows.loc[rows.district == "Agar Malwa", "population"] *= 10
    found = summary(rows, registered=True)
    assert not (is_flagged(found) | has(found, "areas_differ") | has(found, "area_left_out")).any()
    return found


@pytest.mark.parametrize("name", ["one_population_tenth", "hospital_city", "district_no_deaths"])
def test_the_one_is_flagged_and_the_rest_stay(sound, name):
    result = jeevan("life-table", CASES / f"registered_{name}.csv", "--registered", "--summary")
    found = result.frame().set_index(["area", "sex"])
    others = found.drop(BAD, errors="ignore")
    assert len(others) == 10 and not is_flagged(others).any()
    assert (others.e0 - sound.e0).abs().max() < 0.5
    assert others.caveat.str.contains(f"except {BAD}", regex=False).all()
    if name == "district_no_deaths":
        assert len(found) == 10 and f"{BAD}, male, 2023: No figure is given" in result.err
    else:
        assert is_flagged(found.loc[BAD]).all()
        assert sound.e0[BAD].between(found.e0_lower[BAD], found.e0_upper[BAD]).all()


@pytest.mark.parametrize("flags", [{"registered": True}, {"smooth": True}, {}], ids=str)
def test_where_half_are_spoilt_all_are_warned_and_their_limits_hold(sound, flags):
    rows = pd.read_csv(CASES / "registered_three_of_six_half_year.csv")
    # The cases have 80% of their deaths, which only --registered makes up.
    found = summary(
        rows.assign(deaths=rows.deaths / (1 if "registered" in flags else 0.8)), **flags
    )
    assert has(found, "areas_differ").all()
    assert sound.e0[found.index].between(found.e0_lower, found.e0_upper).all()


@pytest.mark.parametrize("flags", [{"smooth": True}, {}], ids=str)
def test_half_a_years_deaths_are_flagged_without_a_correction(sound, flags):
    found = summary(CASES / "smooth_one_district_half_year.csv", **flags)
    assert set(found[is_flagged(found)].index.get_level_values("area")) == {BAD}
    assert not has(found.drop(BAD), "looks_incomplete").any()
    assert sound.e0[BAD].between(found.e0_lower[BAD], found.e0_upper[BAD]).all()


def test_of_two_areas_the_one_with_no_deaths_is_withheld():
    counts, truth, _ = register(np.random.default_rng(1), "Odisha", [2e6] * 2)
    counts.loc[counts.district == "Made up 0", "deaths"] = 0
    found = scored(counts, truth, smooth=True)
    assert set(found.index.get_level_values("area")) == {"Made up 1 (Odisha)"}
    assert found.error.abs().max() < 0.7


def test_a_lone_district_that_closes_at_70_looks_incomplete():
    counts, _, _ = register(np.random.default_rng(5), "Madhya Pradesh", [2e6] * 20)
    # Together they have the state's rates, and stand for one ordinary district.
    key = ["state", "sex", "year", "age"]
    counts = counts.groupby(key, as_index=False)[["deaths", "exposure"]].mean()
    counts = in_wide_groups(counts.assign(district="Made up"))
    for share, is_doubted in {0.73: True, 1: False}.items():
        found = summary(counts.assign(deaths=share * counts.deaths))
        assert has(found, "looks_incomplete").tolist() == [is_doubted] * 2


def test_districts_with_no_state_are_judged_as_with_it():
    rows = pd.read_csv(CASES / "smooth_one_district_half_year.csv")
    lone = rows[rows.district == "Agar Malwa"]
    # Aurangabad is in Bihar and in Maharashtra, and Gaya and Patna say which.
    three = rows[rows.district.isin(rows.district.unique()[:3])].assign(state="Bihar")
    three["district"] = np.array(["Aurangabad", "Gaya", "Patna"])[three.district.factorize()[0]]
    for given, code in [
        (rows, "registers_few"),
        (lone, "looks_incomplete"),
        (three, "registers_few"),
    ]:
        placed, stateless = summary(given), summary(given.drop(columns="state"))
        assert has(placed, code).sum() == 2
        figures = ["e0_lower", "e0_upper", "caveat_codes"]
        pd.testing.assert_frame_equal(
            *(x[figures].reset_index(drop=True) for x in (placed, stateless))
        )
    rows, others = rows.drop(columns="state"), rows.district.unique()[1:]
    for unknown, is_judged in {1: True, 4: False}.items():
        renamed = rows.replace({name: f"Made up {n}" for n, name in enumerate(others[:unknown])})
        assert is_flagged(summary(renamed)).sum() == 2 * is_judged
    in_two_states = summary(lone.drop(columns="state").assign(district="Hamirpur"))
    assert not has(in_two_states, "looks_incomplete").any()


def test_a_lone_districts_share_of_expected_deaths_has_limits_that_hold():
    """Its people die at the state's official rates, and 70% are registered."""
    counts = register(np.random.default_rng(2), "Odisha", [1e6])[0]
    rows = api.life_table(counts, registered=True, expected=True)
    means = counts.merge(rows[["sex", "age", "expected_deaths"]], on=["sex", "age"])
    assert len(means) == len(counts)
    random = np.random.default_rng(3)
    found = pd.concat(
        api.life_table(
            counts.assign(deaths=random.poisson(0.7 * means.expected_deaths)),
            registered=True,
            expected=True,
        )
        for _ in range(4)
    )
    assert ((found.share_lower < 0.7) & (found.share_upper > 0.7)).mean() >= 0.92
    # Chance, and 3% for SRS's own table.
    counted = found[found.deaths > 0]
    margins = 1.96 * np.sqrt(1 / counted.deaths + 0.03**2)
    assert np.log(counted.share_upper / counted.share).tolist() == pytest.approx(margins, rel=1e-3)
    assert found.share_of_all_ages.tolist() == pytest.approx([0.7] * len(found), abs=0.05)


def spoilt(counts, fault):
    counts, is_bad = counts.astype({"deaths": float}), counts.district == "Made up 0"
    if fault == "a dropped digit":
        counts.loc[is_bad, "exposure"] //= 10
    elif fault == "a hospital city":
        # It takes its gain from the others.
        gained = 0.6 * counts.deaths[is_bad].groupby(counts.state).sum()
        others = counts.deaths[~is_bad].groupby(counts.state).sum()
        counts["deaths"] *= np.where(is_bad, 1.6, counts.state.map(1 - gained / others))
    else:
        counts.loc[is_bad, "deaths"] *= {"no deaths": 0, "half a year": 0.5}[fault]
    return counts.assign(deaths=counts.deaths.round())


@pytest.fixture(scope="module")
def registers():
    """Six districts in each large state, which register 80% of deaths, as unevenly as in NFHS-5."""
    random = np.random.default_rng(35)
    states = sorted(set(OFFICIAL.area) - {"India"})
    made = [register(random, state, random.uniform(1e6, 3e6, 6), 0.8, 0.09) for state in states]
    counts, truth = (pd.concat(each[n] for each in made) for n in (0, 1))
    counts = counts.reset_index(drop=True)
    return counts, truth, summary(counts, registered=True)


@pytest.mark.slow
@pytest.mark.parametrize(
    "fault", ["no deaths", "half a year", "a dropped digit", "a hospital city"]
)
def test_a_spoilt_district_is_found_and_contained(registers, fault):
    counts, truth, before = registers
    after = summary(spoilt(counts, fault), registered=True)
    is_bad = before.index.get_level_values("area").str.startswith("Made up 0")
    flagged = is_flagged(after).reindex(before.index, fill_value=True)
    others = after.loc[before.index[~is_bad]]
    moved = (others.e0 - before.e0[~is_bad]).abs()
    holds = truth[others.index].between(others.e0_lower, others.e0_upper)
    assert flagged[is_bad].mean() >= 0.9
    assert is_flagged(before).mean() <= 0.05 and flagged[~is_bad].mean() <= 0.05
    assert moved.mean() < 0.5 and holds.mean() >= 0.9


@pytest.mark.parametrize("name", ["completeness_swapped", "completeness_district_split"])
def test_unequal_censuses_put_a_warning_on_each_method(name):
    found = api.completeness(CASES / f"{name}.csv", [2001, 2011])
    assert has(found, "censuses_differ").tolist() == [True] * 3


def test_a_boom_town_gets_a_figure_or_the_reason():
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        found = api.completeness(CASES / "boom_town.csv", [2001, 2011])
    assert (found.completeness.isna() == has(found, "completeness_unknown")).all()
    assert has(found, "censuses_differ").all()
