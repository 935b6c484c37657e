"""Asks the SQL life table which of a file's tables it cannot use, and why."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.macros import render
from jeevan.base.sql import connect, register_rows
from jeevan.readers.plan import Plan

# Among the last few survivors, a rate can be anything.
OLDEST_WITH_A_SCALE = 100
# Populations and thin counts need only their ages, so they pass as a table in which nobody dies.
AGES_ALONE = """
with inputs as (select * replace (0.0 as mx) from file_rows)
select * replace (coalesce(fault, if(%s is null, '%s is missing', null)) as fault)
from ({{ with_life_table_faults('inputs') }})
"""
FAULTS = {
    "mortality": "{{ with_life_table_faults('file_rows') }}",
    "populations": AGES_ALONE % ("exposure", "the population"),
    "register": AGES_ALONE % ("deaths + exposure", "a count"),
}
ANY_DOUBT = """
select 1 from ({}) where fault is not null or step is null and (rate > 0 or ex > 0) is not true
limit 1
"""

WITHOUT_AN_OPEN_RATE = """
create table doubtful as
select * exclude (fault), 'greville' as method_name from inspected
qualify
    count(fault) over (partition by table_id) = 0
    and count(*) filter (step is null and (rate > 0 or ex > 0)) over (partition by table_id) = 0
"""

MARK_UNCLOSED = """
update inspected set fault = {{ unclosed_table_fault() }}
where (table_id, age) in (
    select (table_id, age) from ({{ life_table_from('doubtful', coded=true) }}) where mx is null
)
"""

FIRST_OF_EACH_TABLE = """
select distinct on (table_id)
    table_id,
    position,
    concat('(', concat_ws(
        ', ', area, nullif(sex, 'total'), nullif(residence, 'total'),
        year_from || if(year_to > year_from, '-' || year_to, ''), nullif(subgroup, 'all'),
        'age ' || age
    ), '): ', fault, if(fault like '%?', '', '.'))
from inspected
where fault is not null
order by table_id, age, position desc
"""


def first_faults(rows: pd.DataFrame, kind: str) -> list[tuple[Any, ...]]:
    """Each faulty table, with the `position` of its row and a message."""
    with connect() as connection:
        register_rows(connection, "file_rows", rows)
        if not connection.sql(ANY_DOUBT.format(render(FAULTS[kind]))).fetchall():
            return []
        connection.execute(f"create table inspected as {render(FAULTS[kind])}")
        if kind == "mortality" and connection.execute(WITHOUT_AN_OPEN_RATE).fetchall()[0][0]:
            connection.execute(render(MARK_UNCLOSED))
        return connection.sql(FIRST_OF_EACH_TABLE).fetchall()


def out_of_scale(rows: pd.DataFrame, plan: Plan) -> Iterator[tuple[int, pd.Series, str]]:
    """Each table's first row that cannot be in the unit that it was read in, and why."""
    age, blank = rows["age"], pd.Series(np.nan, rows.index)
    mx, qx = rows.get("mx", blank), rows.get("qx", blank)
    is_open = ~rows["table_id"].duplicated(keep="last")
    is_high = (mx > np.where(age < 60, 1, 10)) & (age < OLDEST_WITH_A_SCALE)
    is_low = is_open & (age >= 60) & mx.between(0, 0.002, "neither") & (plan.per.get("mx") != 1)
    doubted = rows.assign(is_high=is_high, is_low=is_low)[is_high | is_low | (mx.isna() & (qx > 1))]
    for _, row in doubted.drop_duplicates("table_id").iterrows():
        name, why = "qx", "qx is above 1"
        if row["is_high"]:
            name, why = "mx", f"the rate is {row['mx']:g} deaths per person, which is too high"
        elif row["is_low"]:
            name, why = "mx", f"the rate at age {row['age']:g} and over is far too low"
        yield int(row["table_id"]), row, f"read as per {plan.per[name]:,}, {why}"
