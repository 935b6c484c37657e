"""The table function as analysts meet it: their own columns, and its refusals."""

import duckdb
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import made_up_table


def changed(table, at, **values):
    table = table.copy()
    for column, value in values.items():
        table[column] = table[column].astype(object) if column in table else None
        table.loc[table.age == at, column] = value
    return table


@pytest.mark.parametrize("label", ["area", "district", "population", "method", "rates", "My Label"])
def test_any_column_can_tell_tables_apart(life_table, label):
    low, high = made_up_table(**{label: "a"}), made_up_table(level=2, **{label: "b"})
    table = life_table(pd.concat([low, high]).sample(frac=1, random_state=1))
    for name, alone in [("a", low), ("b", high)]:
        assert_allclose(table[table[label] == name].ex, life_table(alone[["age", "mx"]]).ex)


def test_columns_that_vary_by_age_pass_through(life_table):
    rates = made_up_table(area="'; drop table x; --").assign(remark=list("abcdefghijklmnopqrs"))
    table = life_table(rates.rename(columns={"age": "AGE", "mx": "Mx"}))
    assert (
        table[["area", "remark"]].to_numpy().tolist() == rates[["area", "remark"]].values.tolist()
    )
    assert table.age.tolist() == rates.age.tolist()


def test_the_marts_can_be_fed_back(warehouse):
    ((difference,),) = warehouse.execute("""
        with rates as (
            select source, area, year_from, year_to, age, mx from marts.life_tables
            where source = 'srs' and dimension = 'all'
        )
        select max(abs(again.ex - life_tables.ex)) from life_table('rates') as again
        inner join marts.life_tables using (source, area, year_from, year_to, age)
        where dimension = 'all'
    """).fetchall()
    assert difference < 1e-10


def test_given_widths_allow_any_grouping(life_table):
    ages = [0, 1, 5, 15, 25, 35, 45, 55, 65, 75, 85]
    rates = pd.DataFrame({"age": ages, "width": [*np.diff(ages), None], "mx": 0.025})
    assert_allclose(life_table(rates).ex, 40)


@pytest.mark.parametrize("open_rate", [0.0, None])
def test_a_zero_or_missing_open_rate_is_extrapolated(life_table, open_rate):
    """Where the odds of dying are exactly A + B * C^x, the rule must find the rest of the curve."""
    ages = np.array([0, 1, *range(5, 135, 5)])
    odds = 0.01 + 0.00021 * 1.1037**ages
    whole = life_table(pd.DataFrame({"age": ages, "qx": odds / (1 + odds), "ex": 0.3}))
    table = life_table(changed(whole.query("age <= 85")[["age", "mx"]], 85, mx=open_rate))
    assert_allclose(table.ex, whole.ex[:19], rtol=0, atol=0.01)
    assert "extrapolated" in table.caveat.iloc[-1]


def test_no_deaths_in_the_open_group_still_gives_limits(life_table):
    counts = made_up_table().assign(exposure=1000).eval("deaths = mx * exposure").drop(columns="mx")
    table = life_table(changed(counts, 85, deaths=0))
    assert np.isfinite(table[["ex_lower", "ex_upper"]]).all(axis=None)


def test_mortpak_falls_back_on_the_open_rate_when_rates_do_not_rise(life_table):
    rates = made_up_table().assign(mx=np.linspace(0.2, 0.1, 19))
    last = life_table(rates, "mortpak").iloc[-1]
    assert last.ex == pytest.approx(10)
    assert "does not fit" in last.caveat


RATES = made_up_table(area="Testland")
FLAT = RATES.assign(mx=0.001)
PROBABILITIES = RATES.rename(columns={"mx": "qx"})


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (changed(RATES, 40, mx=-0.1), "Testland, age 40: mx is negative"),
        (changed(RATES, 40, mx=None), "age 40: this rate is missing"),
        (changed(RATES, 40, mx=np.inf), "age 40: mx is not a finite number"),
        (changed(RATES, 40, age=40.5), "age 40.5: age must be a whole number"),
        (changed(RATES, 40, ax=5.0), "age 40: ax must lie between"),
        (RATES.assign(age=RATES.age.astype(str) + "+"), "age must be a whole number"),
        (RATES.assign(mx=RATES.mx * 1000), "Is it per 1,000"),
        (RATES.assign(sex=1), "sex must be total, male or female"),
        (RATES.assign(width=5), "ages overlap|must be open"),
        (pd.concat([RATES, RATES.iloc[[5]]]), "age 20: this age appears more than once"),
        (RATES[RATES.age != 40], "gap in age"),
        (RATES[RATES.age != 80], "age 75: .* gap in age"),
        (RATES[RATES.age > 0], "must start at age 0"),
        (changed(FLAT, 85, mx=0.0), "age 85: the open group has no rate above zero"),
        (changed(RATES[RATES.age <= 40], 40, mx=0.0), "the open group has no rate above zero"),
        (changed(PROBABILITIES, 40, qx=1.0), "age 40: nobody survives"),
        (changed(PROBABILITIES, 40, qx=1.2), "age 40: qx is above 1"),
        (RATES.rename(columns={"mx": "lx"}), "lx rises with age"),
        (RATES[["age"]].assign(deaths=1, exposure=0), "deaths but no exposure"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_place_and_the_cause(life_table, rows, message):
    with pytest.raises(duckdb.Error, match=message):
        life_table(rows)


def test_an_unknown_method_is_refused(life_table):
    with pytest.raises(duckdb.Error, match="greville, chiang, mortpak"):
        life_table(RATES, "grevile")


@pytest.mark.parametrize("query", ["select ex from {} where age = 0", "select count(*) from {}"])
def test_a_refusal_survives_filters(warehouse, query):
    with warehouse.cursor() as cursor, pytest.raises(duckdb.Error, match="open group"):
        cursor.register("rows", changed(FLAT, 85, mx=0.0))
        cursor.execute(query.format("life_table('rows')")).fetchall()
