"""The real register of 2023, and an imported one."""

import pytest
from numpy.testing import assert_allclose

from support import REGISTER, jeevan, seed

# Worked out apart from this project: all ages, infants, 45-54, 70+, and e0 by SRS and the register.
WORKED = {
    "Bihar": [0.55, 0.04, 1.10, 0.47],
    "Madhya Pradesh": [0.89, 0.12, 1.34, 0.92],
    "Kerala": [1.19, 0.85, 1.32, 1.17, 77.0, 74.7],
    "Tamil Nadu": [1.25, 0.81, 1.33, 1.25, 74.9, 71.6],
}


@pytest.mark.parametrize("state", WORKED)
def test_the_register_of_2023_against_srs(mart, state):
    rows = mart("registration_by_age").query("area == @state and sex == 'total'").set_index("age")
    found = [
        rows.registered_deaths.sum() / rows.expected_deaths.sum(),
        *rows.completeness[[0, 45, 70]],
    ]
    assert found == pytest.approx(WORKED[state][:4], abs=0.011)
    implied = mart("register_life_expectancy").query("area == @state and sex == 'total'")
    assert implied[["srs_e0", "register_e0"]].to_numpy().ravel() == pytest.approx(
        WORKED[state][4:], abs=0.1
    )


def test_the_sexes_add_up_and_doubtful_ages_give_no_e0(mart):
    rows = mart("registration_by_age")
    expected = rows.pivot_table("expected_deaths", ["area", "age"], "sex")
    assert_allclose(expected.male + expected.female, expected.total)
    assert rows.query("area == 'Uttar Pradesh'").caveat_warnings.str.contains("not stated").all()
    implied = mart("register_life_expectancy")
    assert not {"Delhi", "Punjab", "Telangana", "Uttar Pradesh", "Maharashtra"} & set(implied.area)
    assert implied.official_e0.notna().all() and implied.caveat_warnings.notna().all()


def test_an_imported_register_has_its_own_tables_and_a_twin(own):
    figures = own("life_expectancy")
    raw, twin = (figures[figures.source == x] for x in ("crs_mp", "crs_mp_calibrated"))
    assert raw.caveat_codes.str.contains("looks_incomplete").all() and len(raw) == 90
    twin = twin.set_index(["area", "sex"])
    command = jeevan("life-table", REGISTER, "--registered", "--summary").frame()
    command = command.set_index(["area", "sex"])[["e0", "e0_lower", "e0_upper"]]
    assert_allclose(twin.loc[command.index, list(command)], command, rtol=1e-9)
    assert len(twin) == 31 * 3
    state = twin.loc["Madhya Pradesh"]
    official = seed("srs/srs_life_expectancy").query("area == 'Madhya Pradesh'")
    official = official.query("residence == 'total' and year_from == 2020").set_index("sex").e0
    assert_allclose(state.e0, official[state.index], atol=0.15)
    assert state.caveat_codes.str.contains("total_of_a_part").all()
    assert "crs_mp_calibrated" not in set(own("best_estimates").source)


def test_counts_too_thin_for_a_table_are_still_smoothed(own):
    figures = own("life_expectancy")
    assert "hamlet" not in set(figures.source)
    [hamlet] = figures[figures.source == "hamlet_calibrated"].itertuples()
    assert hamlet.e0_lower < 70 < hamlet.e0_upper
    assert "hamlet_calibrated" in set(own("sources").source)
