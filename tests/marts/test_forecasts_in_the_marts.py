"""Forecasts, their backtest and old-age mortality on the bundled data."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from jeevan.base.choices import FORECAST_METHODS
from support import LAST_YEAR, ROOT, SRS, jeevan

INDIA = f"{SRS} and area == 'India'"
RATES = pd.read_csv(ROOT / "seeds/srs/srs_death_rates.csv")


def test_every_area_is_forecast_by_every_method(mart):
    e0 = mart("forecasts").query("age == 0")
    assert e0.groupby("method").area.nunique().to_dict() == dict.fromkeys(FORECAST_METHODS, 23)
    assert (e0.year.min(), e0.year.max()) == (LAST_YEAR + 1, 2040)
    others = mart("forecast_populations").query("source not in ('srs', 'best_estimates')")
    assert others.note.notna().all() and not others.is_forecast.any()


def test_the_default_stays_sane_at_old_ages(mart):
    last = mart("forecasts").query(f"{SRS} and is_default and year == 2040")
    last = last.set_index(["age", "area"])
    assert len(last.loc[85]) == 23
    assert last.ex[85].max() <= 11
    # Below 16.8, where the limit would have been cut off.
    assert last.ex_upper[85].max() < 16.8
    assert last.ex_upper[0, "India"] - last.ex_lower[0, "India"] < 8
    assert "shifted in most areas in 2023" in last.caveat[0, "India"]


def test_an_impossible_classical_forecast_says_so(mart):
    absurd = mart("forecasts").query("age == 85 and ex_upper > 20")
    assert len(absurd) and absurd.caveat.str.contains("No population.*for comparison").all()


@pytest.mark.parametrize("areas", [["India"], RATES.area.unique()], ids=["alone", "pooled"])
def test_undoing_the_fall_at_85_barely_moves_the_commands_forecast(tmp_path, areas):
    def e0(rates):
        rates[rates.area.isin(areas)].to_csv(tmp_path / "rates.csv", index=False)
        rows = jeevan("forecast", tmp_path / "rates.csv", "--to", 2040).frame()
        return rows.query("area == 'India' and year == 2040 and age == 0").ex.item()

    undone = np.where((RATES.age == 85) & (RATES.year >= 2023), 162.5 / 114.4, 1)
    assert 0 < e0(RATES) - e0(RATES.assign(rate_per_1000=RATES.rate_per_1000 * undone)) < 1.2


def test_the_classical_fit_is_the_svd_without_the_shock_years(mart):
    india = RATES.query("area == 'India' and year not in (2020, 2021)")
    logs = np.log(india.pivot(index="year", columns="age", values="rate_per_1000") / 1000)
    u, s, vt = np.linalg.svd(logs - logs.mean())
    ages, index = mart("lee_carter_ages").query(INDIA), mart("lee_carter_index").query(INDIA)
    assert index.year.tolist() == logs.index.tolist()
    assert_allclose(ages.ax, logs.mean())
    assert_allclose(ages.bx, vt[0] / vt[0].sum())
    assert_allclose(index.kt, u[:, 0] * s[0] * vt[0].sum())
    assert_allclose(index.drift, (index.kt.iloc[-1] - index.kt.iloc[0]) / (LAST_YEAR - 2011))
    fitted = logs.mean().to_numpy() + s[0] * np.outer(u[:, 0], vt[0])
    shown = mart("lee_carter_fitted").query(INDIA)
    assert_allclose(np.log(shown.fitted_mx), fitted.ravel())
    assert_allclose(np.log(shown.mx), logs.to_numpy().ravel())


def test_the_command_agrees_with_the_warehouse(mart, tmp_path):
    RATES.query("area == 'India'").to_csv(tmp_path / "india.csv", index=False)
    printed = jeevan("forecast", tmp_path / "india.csv", "--to", 2040, "--method", "lee-carter")
    stored = mart("forecasts").query(f"{INDIA} and method == 'lee-carter'")
    columns = ["year", "age", "mx", "mx_upper", "lx", "ex", "ex_lower"]
    assert_allclose(printed.frame()[columns], stored[columns])


def test_the_baseline_is_scored_against_what_was_observed(mart):
    accuracy = mart("forecast_accuracy").query("source == 'srs'")
    assert set(accuracy.method) == set(FORECAST_METHODS)
    # Only the first origin has the longest horizon.
    row = accuracy.query("method == 'no-change'").nlargest(1, "horizon").iloc[0]
    first = LAST_YEAR - row.horizon
    e0 = mart("life_expectancy").query(f"{SRS} and ~is_smoothed")
    e0 = e0.pivot(index="area", columns="year", values="e0").dropna()
    assert (row.forecasts, row.origins) == (len(e0), 1)
    assert row.mean_error == pytest.approx((e0[first] - e0[LAST_YEAR]).mean())
    assert row.mean_absolute_error == pytest.approx((e0[first] - e0[LAST_YEAR]).abs().mean())


def test_aging_rates_and_the_gompertz_line(mart):
    rates = RATES.query("area == 'India' and year == 2011").set_index("age").rate_per_1000 / 1000
    which = f"{INDIA} and year_to == 2011"
    aging = mart("aging_rates").query(which).set_index("age").aging_rate
    assert aging.index.tolist() == list(range(10, 85, 5))
    assert_allclose(aging, (np.log(rates).diff() / 5).loc[10:80])
    line = stats.linregress(np.arange(2.5, 25, 5), np.log(rates.loc[60:80]))
    row = mart("gompertz_lines").query(which).iloc[0]
    assert_allclose([row.slope, row.starting_mx], [line.slope, np.exp(line.intercept)])


def test_yadavs_tables_are_reproduced_with_the_corrected_e0_beside_them(mart):
    rows = mart("replication").query("paper == 'yadav2012'")
    printed_way = rows[rows["item"].str.contains("Table 4|Tables 5 and 6|L = d / m")]
    assert printed_way.status.value_counts().to_dict() == {"reproduced": 3 * 36 + 2 * 120 + 8}
    corrected = rows[rows["item"].str.endswith("from its survivors")]
    assert corrected.status.tolist() == ["erratum"] * 8
    assert (corrected.printed - corrected.computed).max() == pytest.approx(1, abs=0.1)
