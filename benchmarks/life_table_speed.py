"""The SQL life table beside plain NumPy and the lifetables package. The rates are made up."""

import json
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pandas as pd
import polars as pl
from lifetables import create_life_table

import numpy_life_table
from jeevan.base.macros import render
from measure import JEEVAN, cost_of, seconds_for

POPULATIONS = 100_000
ABRIDGED, SINGLE_YEARS = np.array([0, 1, *range(5, 90, 5)]), np.arange(86)
LIFE_TABLES = """
create or replace temp table by_sql as
with inputs as (
    select *, $method as method_name, 'total' as sex, {{ null_measures(but='mx') }} from rates
)
select * from ({{ life_table_from('inputs', has_counts=false, coded=true) }})
"""


def load_rates(database: duckdb.DuckDBPyConnection, count: int, ages: np.ndarray) -> np.ndarray:
    random = np.random.default_rng(1)
    middles = ages + np.diff(ages, append=95) / 2
    schedule = 0.08 * np.exp(-1.6 * middles) + 0.0007 + 0.00007 * np.exp(0.087 * middles)
    mx = (
        schedule
        * random.uniform(0.7, 1.4, (count, 1))
        * random.uniform(0.95, 1.05, (count, len(ages)))
    )
    keys = {"table_id": np.repeat(np.arange(count), len(ages)), "age": np.tile(ages, count)}
    database.register("made_up", pd.DataFrame(keys | {"mx": mx.ravel()}))
    database.execute("create or replace temp table rates as from made_up")
    return mx


def sql_seconds(database: duckdb.DuckDBPyConnection, method: str = "greville") -> float:
    query = render(LIFE_TABLES).replace("$method", f"'{method}'")
    return seconds_for(lambda: database.execute(query))


def window_share(database: duckdb.DuckDBPyConnection) -> float:
    """The share of DuckDB's processor time that goes on sorting rows into windows."""
    query = render(LIFE_TABLES).replace("$method", "'greville'")
    ((_, plan),) = database.execute(f"explain (analyze, format json) {query}").fetchall()
    seconds: Counter[bool] = Counter()

    def tally(step: dict[str, Any]) -> None:
        seconds[step.get("type") == "WINDOW"] += step.get("timing", 0)

    json.loads(plan, object_hook=tally)
    return seconds[True] / seconds.total()


def by_numpy(database: duckdb.DuckDBPyConnection) -> None:
    """The same job as the SQL's: a table of rows in, and a table of rows out."""
    rows = database.sql("from rates order by table_id, age").fetchnumpy()
    columns = numpy_life_table.life_tables(rows["mx"].reshape(-1, len(ABRIDGED)), ABRIDGED)
    frame = pd.DataFrame(rows | {name: all_.ravel() for name, all_ in columns.items()}, copy=False)
    database.register("frame", frame)
    database.execute("create or replace temp table by_numpy as from frame")


def beside_numpy(database: duckdb.DuckDBPyConnection) -> None:
    load_rates(database, POPULATIONS // 10, ABRIDGED)
    tenth = sql_seconds(database)
    mx = load_rates(database, POPULATIONS, ABRIDGED)
    ours = sql_seconds(database)
    checked = seconds_for(
        lambda: database.execute("create or replace temp table t as from life_table('rates')")
    )
    rows = seconds_for(lambda: by_numpy(database))
    matrix = seconds_for(lambda: numpy_life_table.life_tables(mx, ABRIDGED))
    ((gap,),) = database.sql(
        "select max(abs(s.ex - n.ex)) from by_sql as s join by_numpy as n using (table_id, age)"
    ).fetchall()
    assert gap < 1e-9, "the two do not compute the same table"
    print(f"Life tables for {POPULATIONS:,} populations:")
    for name, seconds in {
        "the models' SQL": ours,
        "life_table(), with its checks": checked,
    }.items():
        print(
            f"  {name}: {seconds:.1f} s, {seconds / rows:.1f} times NumPy from table to table, "
            f"{seconds / matrix:.0f} times NumPy on a bare matrix"
        )
    print(f"  windows take {window_share(database):.0%} of the models' SQL")
    print(f"  ten times the populations take {ours / tenth:.1f} times as long")


def beside_lifetables(database: duckdb.DuckDBPyConnection) -> None:
    """It accepts single years alone, with deaths at mid-year, as our chiang has them."""
    count, sample = POPULATIONS // 5, 500
    load_rates(database, count, SINGLE_YEARS)
    ours = sql_seconds(database, "chiang") / count
    rates = pl.DataFrame(database.table("rates").fetchnumpy()).rename({"mx": "mortality"})
    tables = rates.head(sample * len(SINGLE_YEARS)).partition_by("table_id")
    each = seconds_for(lambda: [create_life_table(table.lazy()).collect() for table in tables])
    together = seconds_for(lambda: create_life_table(rates.lazy(), by=["table_id"]).collect())
    print(
        f"  per table, {each / sample / ours:.1f} times as fast as lifetables called for each, "
        f"and {together / count / ours:.1f} times as fast as its one grouped call"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        cost_of([*JEEVAN, "build"], Path(scratch))
        with duckdb.connect(Path(scratch) / "jeevan.duckdb", read_only=True) as database:
            beside_numpy(database)
            beside_lifetables(database)


if __name__ == "__main__":
    main()
