"""Complete life tables, the inequality of lifespans, and the gap between two tables."""

import duckdb
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from support import ABRIDGED, inequality, jeevan, made_up_table

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")

LAYOUTS = {
    "usual": ABRIDGED,
    "0-4": [0, *ABRIDGED[2:]],
    "to 70+": ABRIDGED[:-3],
    "to 100+": [*ABRIDGED, 90, 95, 100],
    "adults": ABRIDGED[5:],
    "single years to 120+": range(121),
}


def test_any_table_keeps_its_own_lx_and_its_open_groups_ex():
    rates = pd.concat(made_up_table(list(ages), subgroup=name) for name, ages in LAYOUTS.items())
    rates["mx"] = rates.mx.clip(upper=0.9).where(rates.age != 10, 0)
    abridged, complete = api.life_table(rates), api.life_table(rates, single_years=True)
    both = abridged.merge(complete, on=["subgroup", "age"], suffixes=("", "_single"))
    assert len(both) == len(abridged.query("age <= 110"))
    assert_allclose(both.lx_single, both.lx, rtol=1e-9)
    assert_allclose(both.ex_single, both.ex, atol=0.06)
    assert_allclose(*both.query("width.isna()")[["ex_single", "ex"]].to_numpy(float).T, rtol=1e-3)
    assert set(complete.groupby("subgroup").age.max()) == {110}
    extrapolated = complete.query("is_extrapolated").groupby("subgroup").age.min()
    assert extrapolated[["usual", "to 70+"]].tolist() == [85, 70]
    assert "single years to 120+" not in extrapolated


def test_a_gompertz_curve_comes_back():
    years = np.arange(30, 141)
    lx = np.exp(-0.00005 / 0.09 * np.exp(0.09 * years))
    given = pd.DataFrame({"age": years, "lx": 1e5 * lx / lx[0]}).iloc[:56:5]
    given["ex"] = np.where(given.age == 85, lx[55:].sum() / lx[55] - 0.5, np.nan)
    complete = api.life_table(given, single_years=True)
    assert_allclose(complete.qx[:55], 1 - lx[1:56] / lx[:55], rtol=0.01)


@pytest.mark.parametrize("rate", [0.005, 0.02, 0.1])
def test_a_constant_hazard_has_its_closed_forms(rate):
    widths = np.diff(ABRIDGED, append=np.nan)
    exact = {"mx": rate, "ax": 1 / rate - widths / np.expm1(rate * widths)}
    found = inequality(api.life_table(pd.DataFrame({"age": ABRIDGED, **exact}), single_years=True))
    names = ["e0", "standard_deviation", "e_dagger", "gini", "median_age", "modal_age"]
    expected = [1 / rate, 1 / rate, 1 / rate, 0.5, np.log(2) / rate, 0]
    assert_allclose(found[names].iloc[0], expected, rtol=1e-3)


def test_the_mode_of_a_gompertz_curve():
    ages = np.arange(111)
    rates = pd.DataFrame({"age": ages, "mx": 0.1 * np.exp(0.1 * (ages + 0.5 - 78.3))})
    assert inequality(api.life_table(rates)).modal_age.item() == pytest.approx(78.3, abs=0.1)


def test_the_official_tables_by_single_years(mart, tmp_path):
    key = ["source", "area", "sex", "residence", "age"]
    official = mart("life_tables").query("source == 'srs_life_tables'")
    complete = mart("complete_life_tables")
    both = official.merge(complete, on=key)
    assert len(complete) == (207 + 23) * 111
    assert_allclose(both.lx_y, both.lx_x)
    assert_allclose(*both.query("age == 0")[["ex_y", "ex_x"]].to_numpy().T, atol=0.1)
    assert len(mart("lifespan_inequality")) == 207 + 23
    made_up_table().to_csv(tmp_path / "a.csv", index=False)
    assert list(jeevan("life-table", tmp_path / "a.csv", "--single-years").frame()) == list(
        complete
    )


def test_a_difference_at_one_age_is_that_ages(tmp_path, warehouse):
    first, second = made_up_table(), made_up_table()
    second.loc[second.age == 0, "mx"] /= 2
    for name, rates in {"a": first, "b": second}.items():
        rates.to_csv(tmp_path / name, index=False)
    split = jeevan("decompose", tmp_path / "a", tmp_path / "b").frame()
    gap = api.life_table(second).ex[0] - api.life_table(first).ex[0]
    assert split.contribution.sum() == pytest.approx(gap)
    assert split.contribution[0] == pytest.approx(gap, abs=0.001)
    with warehouse.cursor() as cursor:
        cursor.register("a", first)
        cursor.register("b", second)
        assert_allclose(
            cursor.sql("from decompose('a', 'b')").df().contribution, split.contribution, atol=1e-12
        )


def test_two_tables_in_one_are_refused(warehouse):
    one, two = made_up_table(), pd.concat([made_up_table(area=name) for name in ("Goa", "Assam")])
    with pytest.raises(api.JeevanError, match=r"2 life tables.*Assam; Goa"):
        api.decompose(one, two)
    with pytest.raises(api.JeevanError, match="start at the same age"):
        api.decompose(one, one[5:])
    with warehouse.cursor() as cursor, pytest.raises(duckdb.Error, match="second holds several"):
        cursor.register("one", one)
        cursor.register("two", two)
        cursor.sql("from decompose('one', 'two')").fetchall()


def test_the_official_tables_take_no_step_at_85_and_own_up_to_a_flat_tail(mart):
    tables = mart("complete_life_tables").query("source == 'srs_life_tables'")
    qx = tables.pivot(index=["area", "sex", "residence"], columns="age", values="qx")
    assert (qx[85] < qx[84]).sum() <= 10 and (qx[85] / qx[84]).max() < 1.2
    modes = mart("lifespan_inequality").query("source == 'srs_life_tables'").modal_age
    assert modes.between(84, 85).sum() <= 15 and modes.between(83.5, 84.5).sum() <= 15
    q100 = tables.join(qx[100].rename("q100"), on=qx.index.names)
    is_warned = tables.caveat_codes.fillna("").str.contains("flat_tail")
    assert is_warned.equals((q100.q100 < 0.25) & (tables.age >= 85))
    assert qx[100]["Himachal Pradesh", "female", "total"] < 0.15
