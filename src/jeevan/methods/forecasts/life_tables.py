"""A file's rates, carried forward to life tables."""

from collections.abc import Callable, Collection
from pathlib import PurePath

import duckdb
import pandas as pd

from jeevan.base.caveats import worded
from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.macros import render, run_models
from jeevan.base.notes import warn
from jeevan.base.progress import PATIENCE, progress_bar
from jeevan.base.sql import connect, frame
from jeevan.base.wording import listed
from jeevan.methods.forecasts.histories import History, all_usable, histories
from jeevan.methods.forecasts.rates import forecast_rates
from jeevan.methods.life_tables import load_life_tables

Choice = Callable[[list[History], Collection[int]], list[History]]
"""Which of their periods a forecast rests on, given the shock years."""
LONGEST = 100
LABEL = "concat_ws(', ', area, sex, nullif(residence, 'total'), nullif(subgroup, 'all'))"

# A population's tables must all start at the same age, which need not be 0.
FIRST_ROWS = """
create view first_rows as
from life_tables qualify age = min(age) over (partition by {{ population_key() }})
"""
HISTORY = """
with periods as ({{ with_series_membership('first_rows') }})
select
    tables.*,
    dense_rank() over (order by {{ population_key('tables') }}) as series_id,
    '' as territory,
    {{ weight_on_e0('tables') }} as weight,
    periods.is_in_a_series,
    tables.age = periods.age as is_first
from life_tables as tables
inner join periods
    on ({{ table_key('tables') }}) is not distinct from ({{ table_key('periods') }})
"""

SERIES = """
create table series as
with keys as (
    select series_id, {{ population_key() }}, max(data_to) as data_to
    from history inner join notes using (series_id) group by all
),
tables as (
    select used.forecast_id as series_id, year, string_agg(caveat, chr(10) order by age) as caveat
    from used inner join history using (series_id, year)
    where caveat != '' and is_in_a_series
    group by all
),
doubts as ({{ carried_caveats('tables', 'series_id', with_notes=true) }})
select
    keys.*,
    concat_ws(
        chr(10), {{ later_official_figure('keys', seed('srs_life_expectancy')) }}, note, caveat
    ) as note
from keys inner join notes using (series_id) left join doubts using (series_id)
"""
PARENTS = """
create view int_forecast_populations as from series;
create view int_forecast_notes as from series
"""
STEPS = ["int_forecast_life_tables", "forecasts"]
ADULTS = f"""
select distinct {LABEL} from life_tables
where table_id not in (select table_id from first_rows) order by all
"""
IMPOSSIBLE = f"""
select distinct {LABEL} from forecasts where ex > {{{{ highest_possible_ex('age') }}}} order by all
"""


def forecast_life_tables(
    rows: pd.DataFrame,
    name: str,
    to: int,
    method: str,
    shock_years: Collection[int],
    table_method: str = "greville",
) -> pd.DataFrame:
    with connect() as connection:
        with progress_bar("Forecasting", 3, after_seconds=PATIENCE) as bar:
            found = load_histories(connection, rows, name, shock_years, table_method=table_method)
            _check_span(found, to, shock_years, name)
            bar.update()
            future = forecast_rates(found, [method], shock_years, to, LONGEST)
            connection.register("forecast_rates", future).execute(PARENTS)
            bar.update()
            run_models(connection, *STEPS, life_table_method=table_method)
            bar.update()
        for (label,) in connection.sql(render(IMPOSSIBLE)).fetchall():
            warn(f"Warning for {label}: no population could live so long as this forecast says.")
        return frame(connection.table("forecasts"))


def within_years(rows: pd.DataFrame, first: int, last: int, name: str) -> pd.DataFrame:
    """The tables whose middle year is one of these. Those with no year stay, to be refused."""
    middles = (rows["year_from"] + rows["year_to"]) / 2
    kept = rows[middles.between(first, last).fillna(True)].reset_index(drop=True)
    if kept.empty:
        raise SetupError(
            f"--fit-years: {name} has no table from {first} to {last}. "
            f"Its years run from {middles.min():g} to {middles.max():g}."
        )
    return kept


def load_histories(
    connection: duckdb.DuckDBPyConnection,
    rows: pd.DataFrame,
    name: str,
    shock_years: Collection[int],
    choose: Choice = all_usable,
    table_method: str = "greville",
) -> list[History]:
    """Also makes the table `series`, with each one's key and coded note."""
    load_life_tables(connection, rows, PurePath(name).stem, table_method, True, shock_years)
    connection.execute(render(FIRST_ROWS))
    if len(connection.sql("from life_tables where year is null")):
        raise JeevanError(f"{name}: a forecast needs the year of every table.")
    for (label,) in connection.sql(render(ADULTS)).fetchall():
        warn(f"{label}: Left out the tables that start at a later age than the rest.")
    found = _histories(connection, shock_years, choose)
    connection.execute(render(SERIES))
    return found


def _check_span(found: list[History], to: int, shock_years: Collection[int], name: str) -> None:
    pairs = zip(found, all_usable(found, shock_years), strict=True)
    lasts = [int(given.periods[-1].year) for given, fitted in pairs if fitted.is_long_enough]
    if not lasts:
        raise JeevanError(f"{name}: no population has enough periods for a forecast.")
    if not max(lasts) < to <= min(lasts) + LONGEST:
        raise SetupError(
            f"--to: {to} must be after the data end in {max(lasts)}, "
            f"and at most {LONGEST} years after {min(lasts)}."
        )


def _histories(
    connection: duckdb.DuckDBPyConnection, shock_years: Collection[int], choose: Choice
) -> list[History]:
    """Also makes the tables `history`, `notes` and `used`, and warns of each period left out."""
    connection.execute(
        f"create table history as select *, {LABEL} as label from ({render(HISTORY)})"
    )
    rates = connection.table("history").df()
    for label, odd in rates.query("is_first and ~is_in_a_series").groupby("label"):
        periods = sorted(odd["year_from"].astype(str) + "-" + odd["year_to"].astype(str))
        warn(f"{label}: Left out {listed(periods, 4)}: not the usual length of period.")
    labels = dict(zip(rates["series_id"], rates["label"], strict=True))
    found = histories(rates[rates["is_in_a_series"]])
    ends = {history.series_id: history.periods[-1].year_to for history in found}
    usable = {history.series_id: history for history in choose(found, shock_years)}
    notes, used = [], []
    for series_id, fitted in usable.items():
        whole = fitted.follows or series_id
        notes.append((series_id, "\n".join(fitted.notes), ends[whole]))
        used += [(series_id, n, x.year) for n in {series_id, whole} for x in usable[n].periods]
        for note in fitted.notes:
            warn(f"{labels[series_id]}: {worded(note)}")
    connection.register("notes", pd.DataFrame(notes, columns=["series_id", "note", "data_to"]))
    connection.register("used", pd.DataFrame(used, columns=["forecast_id", "series_id", "year"]))
    return found
