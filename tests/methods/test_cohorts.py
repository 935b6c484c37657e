"""Cohorts, annuities, and sexes split from their whole, on made-up rates."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from support import ABRIDGED, jeevan, made_up_rates, made_up_table

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")


def falling(years=range(2000, 2020), pace=0.02, ages=ABRIDGED, **labels):
    tables = (
        pd.DataFrame({"year": y, "age": ages, "mx": made_up_rates(ages, np.exp(pace * (2019 - y)))})
        for y in years
    )
    return pd.concat(tables, ignore_index=True).assign(**labels)


@pytest.mark.parametrize(("hazard", "interest"), [(0.02, 0.07), (0.1, 0.03), (0.05, 0)])
def test_a_constant_hazard_has_its_closed_form(hazard, interest):
    widths = np.diff(ABRIDGED, append=np.nan)
    exact = {"mx": hazard, "ax": 1 / hazard - widths / np.expm1(hazard * widths), "year": 2019}
    table = pd.DataFrame({"age": ABRIDGED, **exact})
    rows = api.forecast(table, cohort=60, interest=interest, method="no-change")
    assert rows.age.tolist() == list(range(60, 111)) and rows.year.iloc[-1] == 2069
    assert_allclose(rows.cohort_annuity, 1 / (1 - np.exp(-hazard) / (1 + interest)), rtol=1e-3)
    assert_allclose(rows.cohort_ex, 1 / hazard, rtol=1e-3)


def test_with_no_improvement_a_cohort_is_its_period():
    rows = api.forecast(falling(), cohort=47, method="no-change")
    assert_allclose(rows[["cohort_ex", "cohort_annuity"]], rows[["period_ex", "period_annuity"]])
    assert rows.cohort_ex_lower.isna().all()


def test_a_cohort_meets_each_age_in_its_own_year():
    ages = np.arange(101)
    rows = api.forecast(falling(ages=ages), cohort=60, interest="5%", method="lee-carter")
    met = made_up_rates(ages)[60:100] * np.exp(-0.02 * np.arange(40))
    assert_allclose(rows.mx[:40], met, rtol=0.002)
    assert rows.cohort_annuity[0] == pytest.approx(
        (rows.lx / 1e5 / 1.05 ** (rows.age - 60)).sum(), abs=0.001
    )


def test_fit_years_leave_the_rest_unseen():
    spoilt = pd.concat([falling(range(1970, 2011)), falling(range(2011, 2020), pace=-0.1)])
    chosen = api.forecast(spoilt, 2015, fit_years=(1975, 2010))
    pd.testing.assert_frame_equal(chosen, api.forecast(falling(range(1975, 2011)), 2015))


def test_one_table_for_each_sex_splits_the_forecast_of_both():
    sexes = [made_up_table(level=x, sex=s, year=2019) for s, x in [("male", 1.2), ("female", 0.8)]]
    rates = pd.concat([falling(sex="total"), *sexes]).assign(area="Kerala")
    rows = api.forecast(rates, 2030).query("year == 2030")
    mx, lx, ex = (rows.pivot(index="age", columns="sex", values=x) for x in ("mx", "lx", "ex"))
    assert_allclose(mx.male / mx.female, 1.5, rtol=0.01)
    assert_allclose(0.525 * lx.male + 0.475 * lx.female, lx.total, rtol=0.005)
    assert 0.525 * ex.male[0] + 0.475 * ex.female[0] == pytest.approx(ex.total[0], abs=0.03)
    assert rows.caveat_warnings.str.contains("official figure later").all()


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ([], "give --to YEAR, or --cohort AGE"),
        (["--to", 2030, "--interest", 0.05], "alone takes --interest"),
        (["--cohort", 60, "--interest", 7], "Give 0.07, or 7%"),
        (["--cohort", 110], "to 109"),
        (["--to", 2030, "--fit-years", 2019, 2001], "the first year and the last"),
        (["--to", 2030, "--fit-years", "1950-60"], "run from 2000 to 2019"),
    ],
)
def test_refusals(tmp_path, flags, message):
    falling().to_csv(tmp_path / "rates.csv", index=False)
    assert message in jeevan("forecast", tmp_path / "rates.csv", *flags).refusal(2)


def test_one_table_is_enough_for_no_change_even_in_a_shock():
    rows = api.forecast(falling([2021]), cohort=60, method="no-change")
    assert rows.period_ex[0] == pytest.approx(api.life_table(falling([2021])).ex[13], abs=0.02)
    assert not rows.caveat_codes.str.contains("too_short|shocks_left_out").any()
    later = api.forecast(falling([2019, 2021]), cohort=60, method="no-change")
    assert later.period_ex[0] == pytest.approx(api.life_table(falling([2019])).ex[13], abs=0.02)
    assert "Left out 2021" in later.caveat[0]


def test_a_cohort_that_outlives_every_population_has_a_warning():
    # Rates that fall by 2.5% a year at every age are a ninth of today's when it is 90.
    newborn = api.forecast(falling(pace=0.025), cohort=0, method="lee-carter").iloc[0]
    assert 95 < newborn.cohort_ex < newborn.cohort_ex_upper + 1e-6 < 120
    assert "No population could live so long" in newborn.caveat_warnings
