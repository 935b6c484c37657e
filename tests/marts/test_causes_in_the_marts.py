"""The bundled causes of death, and a user's own."""

import pytest
from numpy.testing import assert_allclose

from made_up_causes import counts
from support import jeevan, seed

KEY = ["cause_source", "sex", "year_from"]


def test_years_lost_are_all_the_years_not_lived_before_85(mart):
    rows = mart("causes_of_death")
    assert set(rows.area) == {"India"} and rows.groupby(KEY).ngroups == 8 * 3 + 3
    sums = rows[rows.part_of.isna()].groupby([*KEY, "table_from"]).years_lost.sum().reset_index()
    tables = mart("best_life_tables").query("area == 'India' and residence == 'total' and age < 85")
    lived = tables.groupby(["sex", "year_from"]).person_years.sum() / 1e5
    expected = 85 - lived[list(zip(sums.sex, sums.table_from, strict=True))]
    assert_allclose(sums.years_lost, expected, atol=0.001)


def test_injuries_by_hand(mart):
    shares = seed("causes/srs_cause_shares").query("cause == 'Injuries'").set_index("age")
    table = seed("srs/srs_life_tables").query("area == 'India'").set_index("age")
    dying = table.lx.diff(-1).dropna()
    at_death = (
        dying.index + (table.person_years - table.width * table.lx.shift(-1)).dropna() / dying
    )
    share = shares.pct_of_deaths.reindex(dying.index, method="ffill") / 100
    rows = mart("causes_of_death").query("sex == 'total' and year_from == 2021").set_index("cause")
    assert rows.years_lost["Injuries"] == pytest.approx(
        (dying * share) @ (85 - at_death) / 1e5, abs=0.002
    )
    assert rows.part_of["Suicide"] == "Injuries" and "Other causes" not in rows.index
    assert rows.observed_share["Suicide"] == pytest.approx(0.025)


def test_each_row_says_what_it_rests_on(mart):
    rows = mart("causes_of_death")
    assert rows.query("cause_source == 'mccd'").caveat_warnings.str.contains("a fifth").all()
    assert rows.standardised_rate_lower.isna().all()
    old = rows.query("sex == 'male' and year_from == 2014")
    assert set(old.cause) == {"Suicide", "Other causes"} and old.part_of.isna().all()
    assert old.caveat_codes.str.contains("table_of_other_years").all()


def test_the_gap_by_cause_adds_up_to_the_gap_by_age(mart):
    parts = mart("gaps_by_cause").query("part_of.isna()")
    sums = parts.groupby([*KEY, "table_from", "age"], as_index=False).contribution.sum()
    gaps = mart("gaps").query(
        "source == 'best_estimates' and area == 'India' and residence == 'total'"
        " and method == 'arriaga' and comparison == 'female - male'"
    )
    both = sums.merge(gaps, left_on=["table_from", "age"], right_on=["year_from", "age"])
    assert len(both) == 9 * 19
    assert_allclose(both.contribution_x, both.contribution_y, atol=1e-9)
    assert (parts.query("cause == 'Pregnancy and childbirth' and age == 25").contribution < 0).all()


def test_imported_causes_are_the_commands(own, own_data_build, tmp_path):
    home = own_data_build[0]
    stored = own("causes_of_death").query("cause_source == 'hospital'")
    printed = jeevan("causes", home / "hospital.csv").frame()
    assert list(printed) == list(stored) and set(stored.source) == {"hospital"}
    columns = ["share", "years_lost", "years_gained", "standardised_rate_upper"]
    assert_allclose(stored[columns], printed[columns])
    assert len(own("gaps_by_cause").query("cause_source == 'hospital'")) == 19 * 3


def test_a_sum_of_causes_says_so_in_every_table_made_from_it(own):
    tables = own("life_expectancy").query("source == 'hospital'")
    assert set(tables.sex) == {"male", "female", "total"}
    assert tables.caveat_codes.str.contains("causes_taken_as_all").all()


def test_causes_too_few_for_a_life_table_do_not_borrow_the_states(own):
    assert own("life_expectancy").query("source == 'ward'").empty
    rows = own("causes_of_death").query("cause_source == 'ward'")
    assert len(rows) == 2 and rows.years_lost.isna().all()
    assert rows.caveat_codes.str.contains("no_table_for_causes").all()


def test_shares_take_their_own_areas_table_and_no_other(bundled_home, tmp_path):
    rows = counts().drop(columns="population").assign(year=2022)
    for area, source in {"Kerala": "best_estimates", "Atlantis": None}.items():
        rows.assign(area=area).to_csv(tmp_path / "deaths.csv", index=False)
        found = jeevan("causes", tmp_path / "deaths.csv", home=bundled_home).frame()
        assert found.observed_share.sum() == pytest.approx(1)
        assert found.years_lost.notna().all() == bool(source) == found.source.notna().all()
