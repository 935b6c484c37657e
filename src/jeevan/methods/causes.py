"""A file's causes of death, through the warehouse's own SQL."""

from collections.abc import Callable

import duckdb
import pandas as pd

from jeevan.base.caveats import advised
from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.notes import warn
from jeevan.base.sql import connect, frame, register_rows
from jeevan.methods.life_tables import load_life_tables

BestTables = Callable[[], pd.DataFrame]
"""The life tables of the best estimates, for causes that come with none."""
BEST_TABLES = """
select keys.*, tables.* exclude (table_id, caveat)
from ({{ best_tables_for_causes('intermediate.int_best_estimates') }}) as keys
inner join intermediate.int_best_tables as tables using (table_id)
"""
ROWS = """
create or replace table cause_rows as
with stored as ({{ stored_causes('(select *, $source as source from given_causes)') }})
select * from ({{ with_cause_sets('stored') }})
"""
SHARES = """
create or replace table sets as
with
keys as (select set_id, {{ cause_set_key() }}, min(caveat) as caveat from cause_rows group by all),
candidates as (select distinct on (table_id) * from tables order by table_id, age)
select * from ({{ with_life_table('keys', 'candidates') }});
create or replace table shares as {{ cause_shares('cause_rows', "getvariable('spread')") }};
create or replace table on_tables as {{ shares_on_tables('shares', 'sets', 'tables') }}
"""
CAUSES = "{{ causes_of_death('sets', 'shares', 'on_tables') }}"
SIDE = """
create table {name}_causes as select * replace ({n} as set_id) from on_tables;
create table {name}_table as
select * replace ({n} as table_id) from tables semi join sets using (table_id);
create table {name}_set as
select caveat, max(ill_defined) as ill_defined, bool_or(is_spread) as is_spread
from sets inner join shares using (set_id) group by caveat
"""
DECOMPOSED = """
with
pair as (select 1 as pair_id, 1 as from_set, 2 as to_set, 1 as from_id, 2 as to_id),
causes as (from first_causes union all from second_causes),
both_tables as (from first_table union all by name from second_table),
parts as (
    select
        age, width, cause, part_of, contribution, first_rate, second_rate,
        concat_ws(
            chr(10), one.caveat, other.caveat, {{ ill_defined_caveat('one') }},
            {{ ill_defined_caveat('other') }}, {{ caveat('cause_is_inside', 'part_of') }}
        ) as caveat
    from ({{ decomposed_by_cause('pair', 'causes', 'both_tables') }}),
        first_set as one, second_set as other
)
{{ worded('parts', 'age, part_of nulls first, cause') }}
"""


def causes_of_death(rows: pd.DataFrame, name: str, spread: bool, best: BestTables) -> pd.DataFrame:
    with connect() as connection:
        _load(connection, rows, name, spread, best)
        found = frame(connection.sql(render(CAUSES)))
    warned = found.drop_duplicates("caveat_codes").drop_duplicates("caveat_warnings")
    for text, codes in warned[["caveat_warnings", "caveat_codes"]].dropna().to_numpy()[:5]:
        warn(f"Caveat: {advised(text, codes)}")
    return found


def decomposition_by_cause(
    pair: list[pd.DataFrame], names: list[str], spread: bool, best: BestTables
) -> pd.DataFrame:
    with connect() as connection:
        for n, (side, rows, name) in enumerate(zip(["first", "second"], pair, names, strict=True)):
            _load(connection, rows, name, spread, best)
            tables = connection.sql("select table_id from sets").fetchall()
            if len(tables) > 1 or tables[0][0] is None:
                raise JeevanError(
                    f"{name}: decompose takes one population with a life table from each file. "
                    "Choose rows with --where, or two of one file with --between HEADING=A,B."
                )
            connection.execute(SIDE.format(name=side, n=n + 1))
        return frame(connection.sql(render(DECOMPOSED)))


def _load(
    connection: duckdb.DuckDBPyConnection,
    rows: pd.DataFrame,
    name: str,
    spread: bool,
    best: BestTables,
) -> None:
    causes, own = (rows[rows["kind"] == kind] for kind in ("causes", "mortality"))
    if causes.empty:
        raise JeevanError(
            f"{name}: no causes of death were found. It needs ages, and a column named cause or "
            "icd10, or a column for each cause. Name another with --column cause=HEADING."
        )
    if len(own):
        connection.execute("drop table if exists life_tables")
        load_life_tables(connection, own, name, is_coded=True)
        tables = "select *, false as is_best from life_tables"
    else:
        connection.register("best_tables", best())
        tables = "from best_tables"
    connection.execute(f"create or replace table tables as {tables}")
    register_rows(connection, "given_causes", causes)
    connection.execute("set variable spread = ?", [spread])
    connection.execute(render(ROWS), {"source": name})
    connection.execute(render(SHARES))
