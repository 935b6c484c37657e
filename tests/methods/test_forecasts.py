"""Forecasts of made-up series, in which each age's rate falls at a known pace."""

import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan.base.caveats import worded
from jeevan.base.choices import FORECAST_METHODS
from jeevan.methods.forecasts.histories import histories, usable
from jeevan.methods.forecasts.rates import backtest_rates, forecast_rates
from jeevan.stats.lee_carter import fit_by_sums, fit_by_svd, random_walk
from support import ABRIDGED, ROOT, jeevan, made_up_rates, made_up_table

PACE = np.linspace(-0.03, -0.005, len(ABRIDGED))
TRENDING = [method for method in FORECAST_METHODS if method != "no-change"]
YEARS = range(1980, 2020)


def true_rates(year, pace=PACE):
    return made_up_rates() * np.exp(pace * (year - 2000))


def series(years=YEARS, noise=0.0, series_id=1, pace=PACE):
    random = np.random.default_rng(series_id)
    mx = {year: true_rates(year, pace) * random.lognormal(0, noise, len(PACE)) for year in years}
    tables = (
        pd.DataFrame({"year_from": y, "year_to": y, "age": ABRIDGED, "mx": m})
        for y, m in mx.items()
    )
    return pd.concat(tables, ignore_index=True).assign(
        series_id=series_id, source="made_up", territory="", weight=1.0
    )


def forecast(rates, method, to=2040, shocks=(2020, 2021)):
    rows = forecast_rates(histories(rates), [method], shocks, to, 500)
    return rows.pivot(index=["series_id", "year"], columns="age", values="mx").astype(float)


@pytest.mark.parametrize("method", TRENDING)
@pytest.mark.parametrize(
    "years", [YEARS, range(1960, 2020, 5), [2001, 2002, 2005, 2011, 2012, 2019]], ids=str
)
def test_the_pace_is_per_calendar_year(method, years):
    # The default evens the pace out in childhood, and has a prior from age 55.
    inner = slice(2, ABRIDGED.index(60)) if method == "pooled" else slice(None)
    assert_allclose(
        forecast(series(years), method).iloc[-1].to_numpy()[inner], true_rates(2040)[inner]
    )


@pytest.mark.parametrize("fit", [fit_by_svd, fit_by_sums])
def test_both_fits_meet_the_constraints_and_recover_the_pattern(fit):
    ax, bx, kt = fit(np.log([[true_rates(year) for year in YEARS]]))
    assert_allclose(bx[0], PACE / PACE.sum())
    assert kt.sum() == pytest.approx(0, abs=1e-9)
    assert_allclose(np.exp(ax + bx * kt[:, -1])[0], true_rates(2019))


def test_a_random_walks_limits_hold_with_uneven_years():
    walks = np.random.default_rng(1).normal(-1, 2, (4000, 50)).cumsum(axis=1)
    years = np.array([0, 1, 2, 7, 12, 13, 20, 25, 26, 30])
    mean, margin = random_walk(years.astype(float), walks[:, years], np.array([15.0]), use_t=True)
    assert np.mean(np.abs(walks[:, 45:46] - mean) < margin) == pytest.approx(0.95, abs=0.011)


@pytest.mark.parametrize("method", TRENDING)
def test_dropping_five_middle_years_barely_changes_the_drift(method):
    rates = series(noise=0.03)
    whole, gappy = (
        np.log(forecast(rows, method)).diff().iloc[-1].sum()
        for rows in (rates, rates[~rates.year_to.between(1998, 2002)])
    )
    assert gappy == pytest.approx(whole, rel=0.02)


def test_the_oldest_improve_at_the_long_run_pace_whatever_their_own():
    logs = np.log(forecast(series(pace=10 * PACE[::-1] / 3), "pooled"))
    assert_allclose(logs[85].diff().dropna(), -0.003)


def test_a_places_sexes_keep_in_step_and_a_region_moves_nobody():
    def people(series_id, area, sex, pace, dimension="all"):
        return series(series_id=series_id, pace=pace).assign(
            area=area, sex=sex, dimension=dimension
        )

    men, women = people(1, "Goa", "male", 2 * PACE), people(2, "Goa", "female", PACE)
    rates = forecast(pd.concat([men, women]), "pooled")
    assert_allclose((rates.loc[1] / rates.loc[2]).std(), 0, atol=1e-9)
    region = people(3, "India", "male", 3 * PACE, "region")
    assert_allclose(forecast(pd.concat([men, women, region]), "pooled").loc[[1, 2]], rates)


@pytest.mark.parametrize("is_pooled", [True, False], ids=["together", "alone"])
def test_populations_of_4000_with_constant_mortality_are_forecast_without_bias(
    life_table, is_pooled
):
    people = pd.read_csv(ROOT / "tests/cases/zero_deaths_series.csv").population[:19].to_numpy()
    keys = pd.MultiIndex.from_product(
        [range(200), range(2010, 2020), ABRIDGED], names=["series_id", "year_to", "age"]
    )
    deaths = np.random.default_rng(1).poisson(people * made_up_rates(), (2000, 19))
    true = life_table(made_up_table())
    rates = keys.to_frame(index=False).assign(
        year_from=lambda rows: rows.year_to,
        source=lambda rows: "made_up" if is_pooled else rows.series_id,
        mx=(deaths / people).ravel(),
        weight=np.tile(true.dx * true.ex, 2000),
        territory="",
    )
    rows = forecast_rates(histories(rates), ["pooled"], [], 2029, 10).query("year in (2020, 2029)")
    e0 = life_table(rows[["series_id", "year", "age", "mx"]]).query("age == 0")
    assert_allclose(e0.groupby("year").ex.mean(), true.ex[0], rtol=0, atol=0.8)


def test_zeros_are_not_filled_upward():
    result = jeevan("forecast", ROOT / "tests/cases/zero_deaths_series.csv", "--to", 2020)
    rows = result.frame()
    assert rows.ex[0] == pytest.approx(70, abs=1)
    assert rows.mx_upper.max() < 1


@pytest.mark.parametrize("method", TRENDING)
@pytest.mark.parametrize("year", [1980, 2000, 2019])
def test_one_zero_rate_does_not_break_a_fit(method, year):
    rates = series()
    spoilt = rates.assign(mx=rates.mx.mask((rates.year_to == year) & (rates.age == 10), 0))
    # At either end the zero takes its neighbour's rate, which is one year's fall away.
    assert_allclose(forecast(spoilt, method), forecast(rates, method), rtol=0.05)


@pytest.mark.parametrize("method", FORECAST_METHODS)
def test_a_shock_year_does_not_bend_the_trend(method):
    rates = series(range(2005, 2022), noise=0.02)
    shocked = rates.assign(mx=rates.mx * np.where(rates.year_to == 2021, 1.5, 1))
    assert_allclose(forecast(shocked, method), forecast(rates, method))
    assert (
        (forecast(shocked, method, shocks=()) > forecast(rates, method, shocks=())).iloc[-1].all()
    )


def test_periods_of_other_ages_or_territory_are_left_out_and_named():
    rates = series().query("year_to >= 1990 or age <= 70")
    rates = rates.assign(territory=np.where(rates.year_to < 2000, "larger", ""))
    kept = usable(histories(rates)[0], [])
    assert [period.year for period in kept.periods] == list(range(2000, 2020))
    assert re.search(
        "1980.*other age groups.*1990.*another territory", " ".join(map(worded, kept.notes))
    )


def test_the_default_keeps_populations_together_where_lee_carter_does_not():
    rates = pd.concat([series(), series(series_id=2, pace=2 * PACE)])

    def widening(method):
        logs = np.log(forecast(rates, method, to=2200))
        gap = (logs.loc[1] - logs.loc[2]).mean(axis=1)
        return gap[2200] - gap[2100]

    assert abs(widening("pooled")) < 0.001
    assert widening("lee-carter") == pytest.approx(-100 * PACE.mean())


def test_a_backtest_sees_nothing_after_its_origin():
    rates = pd.concat(series(range(2000, 2015), 0.05, series_id) for series_id in (1, 2))
    changed = rates.assign(mx=rates.mx * np.where(rates.year_to > 2009, 3, 1))
    before, after = (
        backtest_rates(histories(rows), FORECAST_METHODS, [], 3).query("origin <= 2009")
        for rows in (rates, changed)
    )
    assert set(before.origin) == {2005, 2009}
    pd.testing.assert_frame_equal(before, after)


@pytest.fixture
def run(tmp_path):
    def command(rates, *flags):
        rates.drop(columns=["series_id", "source", "territory", "weight"]).to_csv(
            tmp_path / "rates.csv", index=False
        )
        return jeevan("forecast", tmp_path / "rates.csv", *flags)

    return command


@pytest.mark.parametrize("method", ["pooled", "lee-carter"])
def test_the_command_prints_life_tables_with_limits_that_widen(run, warehouse, life_table, method):
    rows = run(series(noise=0.02), "--to", 2030, "--method", method).frame()
    assert list(rows) == warehouse.table("marts.forecasts").columns
    assert rows.year.unique().tolist() == list(range(2020, 2031))
    assert_allclose(life_table(rows[["year", "age", "mx"]])[["lx", "ex"]], rows[["lx", "ex"]])
    e0 = rows.query("age == 0")
    assert ((e0.ex_lower < e0.ex) & (e0.ex < e0.ex_upper)).all()
    assert (e0.ex_upper - e0.ex_lower).is_monotonic_increasing


def test_the_command_says_what_it_left_out(run):
    rates = pd.concat(
        [series(range(2012, 2023)).assign(area="Goa"), series([2019]).assign(area="Sikkim")]
    )
    result = run(rates, "--to", 2025)
    assert set(result.frame().area) == {"Goa"}
    assert "Goa, total: Left out 2020, 2021: shock years" in result.err
    assert "Sikkim, total: Too short" in result.err
    mixed = pd.concat([series(), series([2000]).assign(year_to=2004)])
    assert "Left out 2000-2004: not the usual length" in run(mixed, "--to", 2020).err
    assert "shock" not in run(rates, "--to", 2025, "--shock-years").err


@pytest.mark.parametrize(
    ("rates", "to", "message"),
    [
        (series(), 2019, "after the data end in 2019"),
        (series(), 2500, "at most 100 years"),
        (series(range(2000, 2003)), 2030, "enough periods"),
        (series([2000]).drop(columns=["year_from", "year_to"]), 2030, "needs the year"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(run, rates, to, message):
    assert message in run(rates, "--to", to).refusal(1 if to == 2030 else 2)


@pytest.mark.parametrize("method", ["greville", "chiang", "mortpak"])
def test_the_command_finishes_its_rates_by_the_method_asked_for(life_table, method):
    flags = ["--to", 2020, "--life-table-method", method]
    found = jeevan("forecast", ROOT / "examples/kerala_rates.csv", *flags).frame()
    assert_allclose(found.ex, life_table(found[["age", "mx"]], method).ex, rtol=1e-9)


def test_a_jump_is_doubted_unless_a_shock_year_explains_it(tmp_path):
    levels = dict.fromkeys(range(2005, 2015), 1.0) | {2015: 1.2}
    rates = pd.concat(made_up_table(level=x - year / 1e4, year=year) for year, x in levels.items())
    rates.to_csv(path := tmp_path / "rates.csv", index=False)
    assert "jumps by" in jeevan("forecast", path, "--to", 2020).err
    assert "jumps by" not in jeevan("forecast", path, "--to", 2020, "--shock-years", 2015).err
