"""The command against R's demography package, and against what happened next in HLD."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from support import ROOT, jeevan

KEY = ["area", "sex"]


def test_lee_carter_matches_r_demography(reference, tmp_path):
    rates = pd.read_csv(ROOT / "seeds/srs/srs_death_rates.csv")
    rates.query("area == 'India' and year <= 2019").to_csv(tmp_path / "india.csv", index=False)
    ours = jeevan(
        "forecast", tmp_path / "india.csv", "--to", 2029, "--method", "lee-carter"
    ).frame()
    expected = pd.read_csv(reference / "lee_carter/india_2011_2019_expected.csv")
    bounds = expected[["bound_a", "bound_b"]]
    assert_allclose(ours[["year", "age", "mx"]], expected[["year", "age", "mx"]], rtol=1e-5)
    assert_allclose(ours.mx_lower, bounds.min(axis=1), rtol=1e-5)
    assert_allclose(ours.mx_upper, bounds.max(axis=1), rtol=1e-5)


@pytest.fixture(scope="module")
def official(hld):
    """India and the 16 states whose series by sex start in 1995-99."""
    tables = jeevan("life-table", hld).frame()
    tables = tables.query("residence == 'total' and year >= 1997 and year_to - year_from == 4")
    return tables[tables.groupby(KEY).year.transform("min") == 1997]


def backtest(official, folder, origin, horizon, method="pooled"):
    known = official.query(f"year <= {origin}")[[*KEY, "year", "age", "mx"]]
    known.to_csv(folder / "known.csv", index=False)
    to = origin + horizon
    forecast = jeevan("forecast", folder / "known.csv", "--to", to, "--method", method).frame()
    both = forecast.merge(official, on=[*KEY, "year", "age"], suffixes=("", "_later"))
    e0 = both.query(f"age == 0 and year == {to}")
    assert len(e0) == 34
    error = (e0.ex - e0.ex_later).abs().mean()
    return (
        error,
        e0.ex_later.between(e0.ex_lower, e0.ex_upper).mean(),
        (e0.ex_upper - e0.ex_lower).mean(),
    )


def test_the_default_ten_years_on(official, tmp_path):
    scores = [backtest(official, tmp_path, origin, 10) for origin in (2003, 2005, 2008)]
    error, coverage, width = np.mean(scores, axis=0)
    assert error <= 1.0
    assert coverage >= 0.88
    assert width < 5.8


@pytest.mark.parametrize(
    ("origin", "horizon"), [(2003, 10), (2005, 10), (2008, 10), (2011, 5), (2013, 5)]
)
def test_the_default_beats_lee_carter_from_other_origins(official, tmp_path, origin, horizon):
    error, coverage, _ = backtest(official, tmp_path, origin, horizon)
    assert error < backtest(official, tmp_path, origin, horizon, "lee-carter")[0]
    assert coverage >= 0.85


def test_each_sex_ten_years_on_from_the_combined_history_and_one_table(official):
    mixed = official.assign(share=np.where(official.sex == "male", 0.525, 0.475))
    mixed[["dx", "person_years"]] = mixed[["dx", "person_years"]].mul(mixed.share, axis=0)
    sums = mixed.groupby(["area", "year", "age"], as_index=False)[["dx", "person_years"]].sum()
    both = sums.assign(mx=sums.dx / sums.person_years, sex="total")
    scored = []
    for origin in (2003, 2005, 2008):
        known = pd.concat([both[both.year <= origin], official[official.year == origin]])
        with pytest.warns(api.JeevanWarning):
            rows = api.forecast(known[[*KEY, "year", "age", "mx"]], origin + 10)
        rows = rows[rows.year == origin + 10]
        scored.append(rows.merge(official, on=[*KEY, "year", "age"], suffixes=("", "_later")))
    e0 = pd.concat(scored).query("age == 0")
    assert e0.sex.value_counts().tolist() == [51, 51]
    assert ((e0.ex - e0.ex_later).abs().groupby(e0.sex).mean() <= 1.2).all()
    assert (e0.ex_later.between(e0.ex_lower, e0.ex_upper).groupby(e0.sex).mean() >= 0.88).all()


@pytest.mark.parametrize("year", [2018, 2060])
def test_annuities_are_those_that_the_us_social_security_administration_prints(reference, year):
    path = reference / "more_downloads/PerLifeTables_F_Alt2_TR2020.csv"
    flags = ["--cohort", 40, "--interest", 0.023, "--method", "no-change", "--fit-years", year]
    ours = jeevan("forecast", path, *flags).frame().set_index("age")
    printed = pd.read_csv(path, skiprows=4).query(f"Year == {year}").set_index("x")["a(x)"]
    assert_allclose(ours.period_annuity.loc[40:100], printed.loc[40:100], atol=0.01)
