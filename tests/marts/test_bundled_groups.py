"""Kumari and Mohanty's 42 groups, on a fresh clone."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import seed

GROUP = ["dimension", "subgroup", "sex"]
PRINTED = seed("papers/kumari2020_group_ex")


@pytest.fixture(scope="module")
def tables(mart):
    return mart("life_tables").merge(PRINTED, on=[*GROUP, "age"], suffixes=("", "_printed"))


def test_every_ex_and_its_limits_are_as_printed(tables):
    tables = tables.query("source == 'nfhs4'")
    assert len(tables) == 42 * 19
    assert_allclose(tables.ex, tables.ex_printed, rtol=0, atol=0.02)
    assert tables.is_derived.all()
    assert tables.caveat.str.contains("derived").all()
    misprinted = tables[tables.ex_lower != tables.ex_lower_printed]
    assert misprinted[[*GROUP, "age"]].to_numpy().tolist() == [["religion", "Hindu", "male", 10]]


def test_calibrated_e0_is_the_first_versions(tables, mart):
    both = tables.query("source == 'nfhs4_calibrated' and age == 0 and sex == 'total'")
    by_indias_factors = both.query("dimension != 'region' or subgroup == 'Northeast'")
    assert len(by_indias_factors) == 9
    assert_allclose(by_indias_factors.ex, by_indias_factors.calibrated_ex, rtol=0, atol=0.1)
    compared = mart("replication").query("claim == 'First version'")
    assert compared.status.tolist() == ["reproduced"] * 14


@pytest.mark.parametrize("region", ["North", "Central", "East", "West", "South"])
def test_a_region_is_calibrated_to_its_own_states(mart, region):
    e0 = mart("life_expectancy").query("sex == 'total' and residence == 'total'")
    ours = e0.query(f"source == 'nfhs4_calibrated' and subgroup == '{region}'").iloc[0]
    people = seed("population/projected_populations").query("year == 2011")
    people = people.replace({"Telangana": "Andhra Pradesh"}).groupby("area").population_000.sum()
    members = mart("areas").query(f"region == '{region}'").area
    states = e0[e0.area.isin(members)].query("source == 'srs' and year == 2013 and is_smoothed")
    weights = people[states.area]
    assert ours.q5 == pytest.approx(np.average(states.q5, weights=weights), abs=0.0005)
    assert ours.e0 == pytest.approx(np.average(states.official_e0, weights=weights), abs=0.3)


def test_child_mortality_that_is_not_credible_says_so(mart):
    rows = mart("life_expectancy").query("source.str.startswith('nfhs4') and sex == 'total'")
    doubts = rows.set_index(["subgroup", "source"]).caveat.fillna("")
    # 75 deaths per 1,000 against 30.
    assert "not credible: it is 2.5 times" in doubts["South", "nfhs4"]
    assert "not credible" not in doubts["South", "nfhs4_calibrated"]
    assert "not credible" in doubts["Northeast", "nfhs4_calibrated"]
    notes = mart("group_gaps").groupby("dimension").reference_note.first()
    assert "Muslims included" in notes["caste"] and "Scheduled Castes" in notes["religion"]


def test_the_printed_probabilities_are_one_age_group_short(mart):
    rows = mart("replication").query("item.str.startswith('Tables 5-6')")
    rows = rows.assign(kind=rows.item.str.split(", ").str[-1])
    assert rows.groupby(["kind", "status"]).size().to_dict() == {
        ("45q15 as labelled", "erratum"): 42,
        ("45q15 read as 40q15", "reproduced"): 42,
        ("70q0 as labelled", "erratum"): 42,
        ("70q0 read as 65q0", "reproduced"): 42,
    }


def test_gaps_add_up_to_the_printed_differences(mart):
    gaps = mart("group_gaps").query("source == 'nfhs4'")
    totals = gaps.groupby([*GROUP, "reference_group"]).contribution.sum()
    e0 = PRINTED.query("age == 0").set_index(GROUP).ex
    assert len(totals) == 42 - 9
    assert set(gaps.reference_group) == {"Others", "Hindu", "South"}
    expected = [
        e0[d, group, sex] - e0[d, reference, sex] for d, group, sex, reference in totals.index
    ]
    assert_allclose(totals, expected, atol=1e-6)
