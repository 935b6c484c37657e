"""A file's rates or counts, through the SQL life table."""

from pathlib import PurePath
from string import Template

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.notes import warn
from jeevan.base.sql import connect, frame, sql_text
from jeevan.base.wording import counted
from jeevan.readers.files import read_file
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.options import Options
from jeevan.readers.reading import account_of, combine, register_rows, tell_account

# Views, since DuckDB would store a CTE that is read twice, labels and all.
INPUTS = """
create or replace temp view readied as
select * replace ({{ counts_for_the_life_table('caveat') }})
from (
    select *, $source as source, $method as method_name, if(is_survey, 'counts', null) as basis
    from file_rows
    where not is_superseded
)
"""
LIFE_TABLES = """
with results as ({{ life_table_from('readied', $known, coded=true) }})
select * from ({{ finished_life_tables('readied', 'results', coded=$coded) }})
"""
# DuckDB would otherwise keep each sort's memory while the next takes its own.
RETURN_MEMORY = """
set allocator_flush_threshold = '8MB'; set allocator_bulk_deallocation_flush_threshold = '16MB'
"""

CAVEATS = """
with found as (
    select caveat, count(*), arg_min(concat_ws(', ', area, year_from, 'age ' || age), rowid)
    from life_tables
    where caveat is not null
    group by caveat
)
select * replace ({{ caveat_text('found.caveat') }} as caveat) from found order by all
"""


SINGLE_YEARS = "{{ completed_life_tables('life_tables', 'rates') }}"
TABLES = "select distinct {{ table_label() }} from life_tables order by all"
DECOMPOSED = "{{ decomposed_pair('first_table', 'second_table') }}"


def life_tables(
    data: Data, method: str, options: Options, by_single_years: bool = False
) -> pd.DataFrame:
    with connect() as connection:
        return frame(life_table_rows(connection, data, method, options, by_single_years))


def life_table_rows(
    connection: duckdb.DuckDBPyConnection,
    data: Data,
    method: str,
    options: Options,
    by_single_years: bool,
) -> duckdb.DuckDBPyRelation:
    load_life_tables(connection, data, method, options, coded=by_single_years)
    if not by_single_years:
        return connection.table("life_tables")
    # It needs SciPy, which takes as long to load as all the rest.
    from jeevan.methods.complete_tables import single_year_rates

    connection.register("rates", single_year_rates(connection.table("life_tables").df()))
    return connection.sql(render(SINGLE_YEARS))


def decomposition(first: Data, second: Data, method: str, options: Options) -> pd.DataFrame:
    with connect() as connection:
        starts = set()
        for name, data in {"first_table": first, "second_table": second}.items():
            load_life_tables(connection, data, method, options)
            if len(tables := connection.sql(render(TABLES)).fetchall()) > 1:
                raise JeevanError(
                    f"{name_of(data)}: it holds {len(tables):,} life tables, and decompose takes "
                    f"one from each file: {'; '.join(label for (label,) in tables[:4])}. "
                    "Cut it down, or choose rows of both files with --where."
                )
            starts.add(connection.sql("select min(age) from life_tables").fetchall()[0])
            connection.execute(f"alter table life_tables rename to {name}")
        if len(starts) > 1:
            raise JeevanError(
                f"{name_of(first)} and {name_of(second)}: the tables must start at the same age."
            )
        return frame(connection.sql(render(DECOMPOSED)))


def load_life_tables(
    connection: duckdb.DuckDBPyConnection,
    data: Data,
    method: str,
    options: Options,
    coded: bool = False,
) -> None:
    """Make the table `life_tables`, with the mart's columns, and tell how the data were read.

    With `coded`, its caveats are left for a later step to add to and put in words.
    """
    readings, name = read_file(data, options, ["mortality"]), name_of(data)
    given = combine(readings)
    tell_account(account_of(readings, given))
    register_rows(connection, "file_rows", given)
    texts = {"method": sql_text(method), "source": sql_text(PurePath(name).stem)}
    connection.execute(Template(render(INPUTS)).substitute(texts))
    query = render(Template(LIFE_TABLES).substitute(known=_known(given, method), coded=coded))
    connection.execute(RETURN_MEMORY)
    connection.execute(f"create table life_tables as {query}")
    for caveat, rows, example in connection.sql(render(CAVEATS)).fetchall():
        warn(f"Caveat on {counted(rows, 'row')}, such as {example}: {caveat}")


def _known(rows: pd.DataFrame, method: str) -> str:
    """The macro's arguments that let it leave out the steps that these rows do not need."""
    rates = rows["mx"].fillna(rows["deaths"] / rows["exposure"].where(rows["exposure"] > 0))
    open_rates = rates[rows["width"].isna()].fillna(0)
    known = {
        "has_rates": rates.notna().all(),
        "has_open_rates": method != "mortpak" and (open_rates > 0).all(),
        "has_counts": rows[["deaths", "exposure"]].notna().any(axis=None),
    }
    return ", ".join(f"{name}={bool(value)}" for name, value in known.items())
