"""The life table and annuity of a file's people who are now of one age."""

from collections.abc import Collection

import pandas as pd

from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.macros import render
from jeevan.base.sql import connect, frame
from jeevan.methods.complete_tables import single_year_rates
from jeevan.methods.forecasts.histories import all_usable, last_usable
from jeevan.methods.forecasts.life_tables import load_histories
from jeevan.methods.forecasts.rates import cohort_rates
from jeevan.stats.single_years import OLDEST

STARTS = """
with
-- With the file's own ax, its last rates give its own chances of dying.
lived as (
    select series_id, age, arg_max(ax, year) as ax from history where width is not null group by all
),
labelled as (
    from future inner join series using (series_id) left join lived using (series_id, age)
)
select * from ({{ starting_tables('labelled') }})
"""
COHORTS = """
with
cohorts as ({{ cohort_tables('future', 'starts', '[$age]', '$interest') }}),
finished as (
    select
        series_id, {{ population_key() }}, $method as method,
        cohorts.* exclude (series_id, first_age, caveat),
        concat_ws(
            chr(10), {{ caveat('not_pensioners') }}, cohorts.caveat,
            {{ caveat_if("$method = 'pooled'", 'forecast_limits') }},
            {{ caveat_if("$method like 'lee-carter%'", 'forecast_for_comparison') }}, series.note
        ) as caveat
    from cohorts inner join series using (series_id)
)
{{ worded('finished', 'series_id, age', without='series_id') }}
"""


def cohort_tables(
    rows: pd.DataFrame,
    name: str,
    age: int,
    interest: float,
    method: str,
    shock_years: Collection[int],
    table_method: str = "greville",
) -> pd.DataFrame:
    if not (first := rows.groupby("table_id")["age"].min().max()) <= age < OLDEST:
        raise SetupError(f"--cohort: give an age from {first}, where {name} starts, to 109.")
    with connect() as connection:
        choose = last_usable if method == "no-change" else all_usable
        found = load_histories(connection, rows, name, shock_years, choose, table_method)
        if (future := cohort_rates(found, method, shock_years, age)).empty:
            raise JeevanError(
                f"{name}: no population has enough periods for a forecast. "
                "For the annuity on its last table, give --method no-change."
            )
        connection.register("future", future)
        connection.register("starts", single_year_rates(frame(connection.sql(render(STARTS)))))
        settings = {"age": age, "interest": interest, "method": method}
        return frame(connection.sql(render(COHORTS), params=settings))
