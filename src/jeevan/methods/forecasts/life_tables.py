"""`jeevan forecast`: a file's rates, carried forward."""

from collections.abc import Collection
from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.output import listed, print_rows, tell
from jeevan.methods.forecasts.histories import histories, usable
from jeevan.methods.forecasts.rates import forecast_rates
from jeevan.methods.life_tables import load_life_tables
from jeevan.readers.options import Options

LONGEST = 100
KEY = "source, area, sex, residence, dimension, subgroup"
LABEL = "concat_ws(', ', area, sex, nullif(residence, 'total'), nullif(subgroup, 'all'))"

HISTORY = f"""
create table history as
select
    *,
    dense_rank() over (order by {KEY}) as series_id,
    {LABEL} as label,
    '' as territory,
    dx * ex as weight,
    year_to - year_from as span
from life_tables
"""

# As in the warehouse, a series keeps to its commonest length of period, give or take a year.
DROP_ODD_PERIODS = """
delete from history
using (
    select distinct on (series_id) series_id as id, span as usual from history where age = 0
    group by series_id, span order by series_id, count(*) desc, span
)
where series_id = id and abs(span - usual) > 1
returning label, year_from || '-' || year_to as period, age
"""

# The same columns as marts.forecasts.
FORECASTS = f"""
create table forecasts as
with
populations as (select distinct series_id, {KEY} from history),
labelled as (
    select *, 'greville' as method_name from future inner join populations using (series_id)
),
finished as ({{{{ forecast_life_tables('labelled') }}}})
select
    {KEY}, method, year::integer as year, age, width, mx, mx_lower, mx_upper, qx, lx,
    ex, ex_lower, ex_upper, method = 'pooled' as is_default,
    {{{{ forecast_caveat('note') }}}} as caveat
from finished
inner join populations using (series_id)
left join notes using (series_id)
order by series_id, year, age
"""

IMPOSSIBLE = f"""
select distinct {LABEL} from forecasts where ex > {{{{ highest_possible_ex('age') }}}} order by all
"""

FOR_A_TERMINAL = """
select
    area, sex, residence, subgroup, year,
    round(ex, 2) as e0, round(ex_lower, 2) as e0_lower, round(ex_upper, 2) as e0_upper
from forecasts
where age = 0
"""


def print_forecasts(
    path: Path, to: int, method: str, shock_years: Collection[int], options: Options
) -> None:
    with duckdb.connect() as connection:
        load_life_tables(connection, path, "greville", options)
        connection.execute(HISTORY)
        dropped = connection.execute(DROP_ODD_PERIODS).df().query("age == 0")
        for label, periods in dropped.groupby("label")["period"]:
            tell(f"{label}: Left out {listed(sorted(periods), 4)}: not the usual length of period.")
        rates = connection.table("history").df()
        if rates["year"].isna().any():
            raise JeevanError(f"{path}: a forecast needs the year of every table.")
        labels = dict(zip(rates["series_id"], rates["label"], strict=True))
        found = histories(rates)
        connection.execute("create table notes (series_id integer, note varchar)")
        for history in found:
            if notes := usable(history, shock_years).notes:
                connection.table("notes").insert([history.series_id, " ".join(notes)])
            for note in notes:
                tell(f"{labels[history.series_id]}: {note}")
        lasts = [int(h.periods[-1].year) for h in found if usable(h, shock_years).is_long_enough]
        if not lasts:
            raise JeevanError(f"{path}: no population has enough periods for a forecast.")
        if not max(lasts) < to <= min(lasts) + LONGEST:
            raise JeevanError(
                f"--to: {to} must be after the data end in {max(lasts)}, "
                f"and at most {LONGEST} years after {min(lasts)}."
            )
        connection.register("future", forecast_rates(found, [method], shock_years, to, LONGEST))
        connection.execute(render(FORECASTS))
        for (label,) in connection.sql(render(IMPOSSIBLE)).fetchall():
            tell(f"Warning for {label}: no population could live so long as this forecast says.")
        print_rows(connection.table("forecasts"), for_people=connection.sql(FOR_A_TERMINAL))
