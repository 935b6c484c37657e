"""Asks the SQL life table which of a file's tables it cannot use, and why."""

import pandas as pd

from jeevan.base.macros import render
from jeevan.base.sql import connect
from jeevan.readers.entries import Kind
from jeevan.readers.reading import register_rows

FAULTS = {
    "mortality": "{{ with_life_table_faults('file_rows') }}",
    # Populations need the same run of ages, so they pass as a table in which nobody dies.
    "populations": """
        with inputs as (select * replace (0.0 as mx) from file_rows)

        select * replace (
            coalesce(fault, if(exposure is null, 'the population is missing', null)) as fault
        )
        from ({{ with_life_table_faults('inputs') }})
    """,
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
    concat(place, ' (', concat_ws(
        ', ', area, nullif(sex, 'total'), nullif(residence, 'total'),
        year_from || if(year_to > year_from, '-' || year_to, ''), nullif(subgroup, 'all'),
        'age ' || age
    ), '): ', fault, if(fault like '%?', '', '.'))
from inspected
where fault is not null
order by table_id, age, length(place) desc, place desc
"""


def first_faults(rows: pd.DataFrame, kind: Kind) -> dict[int, str]:
    """A message for each faulty table, by table_id."""
    with connect() as connection:
        register_rows(connection, "file_rows", rows)
        if not connection.sql(ANY_DOUBT.format(render(FAULTS[kind]))).fetchall():
            return {}
        connection.execute(f"create table inspected as {render(FAULTS[kind])}")
        if kind == "mortality" and connection.execute(WITHOUT_AN_OPEN_RATE).fetchall()[0][0]:
            connection.execute(render(MARK_UNCLOSED))
        return dict(connection.sql(FIRST_OF_EACH_TABLE).fetchall())
