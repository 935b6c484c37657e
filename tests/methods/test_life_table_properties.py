"""Identities that hold for any input, on seeded random schedules."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import made_up_rates

METHODS = ["greville", "chiang", "mortpak"]
LAYOUTS = [
    *([0, 1, *range(5, open_age + 1, 5)] for open_age in (70, 80, 85, 100)),
    list(range(0, 75, 5)),
    list(range(101)),
]


def schedules(seed, count=300, noise=0.25, zeros=0.0, extremes=False):
    random = np.random.default_rng(seed)
    tables = []
    for area in range(count):
        ages = np.array(LAYOUTS[area % len(LAYOUTS)])
        mx = made_up_rates(ages, random.uniform(0.3, 4)) * random.lognormal(0, noise, len(ages))
        mx = np.minimum(mx, np.where(ages < 60, 0.9, 0.45))
        if extremes:
            mx = np.where(ages >= 80, random.uniform(0.6, 3, len(ages)), mx)
        mx[:-1] *= random.random(len(ages) - 1) >= zeros
        sex = random.choice(["total", "male", "female"])
        tables.append(pd.DataFrame({"area": area, "sex": sex, "age": ages, "mx": mx}))
    return pd.concat(tables, ignore_index=True)


def assert_is_a_life_table(table):
    closed = table[table.width.notna()]
    by_area = table.groupby("area")
    following = by_area.lx.shift(-1)[closed.index]
    assert np.isfinite(table[["mx", "ax", "qx", "lx", "ex"]]).all(axis=None)
    assert ((closed.ax > 0) & (closed.ax < closed.width)).all()
    assert table.qx.between(0, 1).all()
    assert (following <= closed.lx).all()
    assert (following < closed.lx)[closed.mx > 0].all()
    assert_allclose(by_area.lx.first(), 100_000)
    assert_allclose(by_area.dx.sum(), 100_000, rtol=1e-12)
    assert_allclose(table.dx / table.person_years, table.mx, rtol=1e-9)
    assert_allclose(by_area.person_years.sum(), 100_000 * by_area.ex.first(), rtol=1e-12)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "kind",
    [{}, {"noise": 1.5}, {"zeros": 0.3}, {"extremes": True}, {"zeros": 0.5, "extremes": True}],
    ids=str,
)
def test_identities(life_table, method, kind):
    assert_is_a_life_table(life_table(schedules(1, **kind), method))


@pytest.mark.parametrize("method", METHODS)
def test_fractional_and_zero_deaths_give_ordered_limits(life_table, method):
    counts = schedules(2, zeros=0.2).assign(exposure=731.5)
    counts["deaths"] = counts.pop("mx") * counts.exposure
    table = life_table(counts, method)
    assert_is_a_life_table(table)
    assert ((table.ex_lower < table.ex) & (table.ex < table.ex_upper)).all()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("column", ["qx", "lx"])
@pytest.mark.parametrize("kind", [{}, {"zeros": 0.2}, {"extremes": True}], ids=str)
def test_tables_from_mx_qx_and_lx_agree(life_table, method, column, kind):
    from_rates = life_table(schedules(3, **kind), method)
    again = from_rates[["area", "sex", "age", column]].copy()
    again["mx"] = from_rates.mx.where(from_rates.width.isna())
    table = life_table(again, method)
    assert_allclose(table.lx, from_rates.lx, rtol=1e-6)
    assert_allclose(table.ex, from_rates.ex, rtol=0, atol=1e-4)


@pytest.mark.parametrize("method", ["greville", "chiang"])
def test_lower_rates_never_shorten_life(life_table, method):
    """To 0.01 years: a rate also moves its neighbours' ax. See docs/methods.md."""
    random = np.random.default_rng(4)
    rates = pd.concat([schedules(4), schedules(5, extremes=True).eval("area = area + 1000")])
    before = life_table(rates, method).query("age == 0").ex.to_numpy()
    for share in (0.05, 0.5, 1):
        cut = np.where(random.random(len(rates)) < share, random.uniform(0.05, 1, len(rates)), 1)
        after = life_table(rates.assign(mx=rates.mx * cut), method).query("age == 0").ex
        assert (after.to_numpy() > before - 0.01).all()


@pytest.mark.parametrize("method", ["greville", "chiang"])
def test_qx_rises_with_the_rate_through_the_extreme_range(life_table, method):
    rates = pd.DataFrame({"age": LAYOUTS[2], "mx": made_up_rates()})
    rates = rates.merge(pd.DataFrame({"area": range(1, 400)}), how="cross")
    rates.loc[rates.age == 75, "mx"] = rates.area / 100
    at_75 = life_table(rates, method).query("age == 75").sort_values("mx")
    assert (at_75.qx.diff().dropna() > 0).all()
    assert at_75[at_75.mx > 0.5].caveat.str.contains("too high").all()
    assert at_75[at_75.mx < 0.3].caveat.isna().all()
