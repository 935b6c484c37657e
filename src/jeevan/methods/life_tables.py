"""`jeevan life-table`: a file's rates or counts, through the SQL life table."""

from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.output import counted, print_rows, tell
from jeevan.readers.files import read_file
from jeevan.readers.options import Options
from jeevan.readers.reading import account_of, combine

INPUTS = """
create table inputs as
select
    * replace ({{ effective('deaths') }} as deaths, {{ effective('exposure') }} as exposure),
    ? as source,
    ? as method_name
from file_rows
where kind = 'mortality' and not is_superseded
"""

# The same columns as marts.life_tables. A file has no smoothing and no boundary notes.
LIFE_TABLES = """
with computed as ({{ life_table_from('inputs') }})

select
    source, area, sex, residence, dimension, subgroup, year_from, year_to,
    (year_from + year_to) / 2 as year,
    computed.* exclude (table_id, caveat),
    inputs.ex as published_ex,
    nullif(concat_ws(
        ' ',
        if(is_survey and deaths_variance is null, {{ unweighted_limits_caveat() }}, null),
        caveat
    ), '') as caveat,
    method_name as method,
    false as is_smoothed,
    false as is_derived,
    null::varchar as aggregation,
    false as spans_boundary_change,
    null::varchar as boundary_note
from computed
inner join inputs on computed.table_id = inputs.table_id and computed.age = inputs.age
order by computed.table_id, computed.age
"""

CAVEATS = """
select caveat, count(*), arg_min(concat_ws(', ', area, year_from, 'age ' || age), rowid)
from life_tables
where caveat is not null
group by caveat
order by caveat
"""

FOR_A_TERMINAL = """
select
    {key}
    age, width, round(mx, 5) as mx, round(ax, 3) as ax, round(qx, 5) as qx,
    round(lx)::bigint as lx, round(dx)::bigint as dx,
    round(person_years)::bigint as person_years, round(ex, 2) as ex {limits}
from life_tables
"""


def print_life_tables(path: Path, method: str, options: Options) -> None:
    with duckdb.connect() as connection:
        load_life_tables(connection, path, method, options)
        print_rows(connection.table("life_tables"), for_people=_readable(connection))


def load_life_tables(
    connection: duckdb.DuckDBPyConnection, path: Path, method: str, options: Options
) -> None:
    """Make the table `life_tables` from a file, and tell the user how it was read."""
    readings = read_file(path, options)
    if not any(reading.kind == "mortality" for reading in readings):
        raise JeevanError(f"{path}: it holds {readings[0].layout}, and no mortality by age.")
    for line in account_of(readings):
        tell(line)
    connection.register("file_rows", combine(readings))
    connection.execute(render(INPUTS), [path.stem, method])
    connection.execute(f"create table life_tables as {render(LIFE_TABLES)}")
    for caveat, rows, example in connection.sql(CAVEATS).fetchall():
        tell(f"Caveat on {counted(rows, 'row')}, such as {example}: {caveat}")


def _readable(connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyRelation:
    """All the columns do not fit a screen, so round, and drop those that say nothing."""
    tables = connection.table("life_tables")

    def values(column: str) -> int:
        return int(tables.aggregate(f"count(distinct {column})").fetchall()[0][0])

    names = ["area", "sex", "residence", "subgroup", "year_from", "year_to"]
    key = "".join(f"{name}, " for name in names if values(name) > 1)
    limits = ", round(ex_lower, 2) as ex_lower, round(ex_upper, 2) as ex_upper"
    return connection.sql(
        FOR_A_TERMINAL.format(key=key, limits=limits if values("ex_lower") else "")
    )
