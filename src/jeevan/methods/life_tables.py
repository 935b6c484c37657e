"""A file's rates or counts, through the SQL life table."""

from pathlib import PurePath

import duckdb
import pandas as pd

from jeevan.base.macros import render
from jeevan.base.notes import warn
from jeevan.base.sql import connect, frame
from jeevan.base.wording import counted
from jeevan.readers.files import read_file
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.options import Options
from jeevan.readers.reading import account_of, combine, tell_account

LIFE_TABLES = """
create table life_tables as
with
given as (
    select
        *, $source as source, $method as method_name,
        if(is_survey, 'counts', null) as basis
    from file_rows
    where not is_superseded
),
readied as (select * replace ({{ counts_for_the_life_table('caveat') }}) from given),
results as ({{ life_table_from('readied') }})
select * from ({{ finished_life_tables('readied', 'results') }})
"""

CAVEATS = """
select caveat, count(*), arg_min(concat_ws(', ', area, year_from, 'age ' || age), rowid)
from life_tables
where caveat is not null
group by caveat
order by caveat
"""


def life_tables(data: Data, method: str, options: Options) -> pd.DataFrame:
    with connect() as connection:
        load_life_tables(connection, data, method, options)
        return frame(connection.table("life_tables"))


def load_life_tables(
    connection: duckdb.DuckDBPyConnection, data: Data, method: str, options: Options
) -> None:
    """Make the table `life_tables`, with the mart's columns, and tell how the data were read."""
    readings, name = read_file(data, options, ["mortality"]), name_of(data)
    tell_account(account_of(readings))
    connection.register("file_rows", combine(readings))
    connection.execute(render(LIFE_TABLES), {"source": PurePath(name).stem, "method": method})
    for caveat, rows, example in connection.sql(CAVEATS).fetchall():
        warn(f"Caveat on {counted(rows, 'row')}, such as {example}: {caveat}")
