"""`jeevan life-table`: a file's life tables."""

import sys
from argparse import Namespace

import duckdb

from jeevan.base.sql import connect
from jeevan.commands.printing import print_result
from jeevan.inputs.tables import checked_rows
from jeevan.methods.life_tables import life_table_rows
from jeevan.readers.options import Options

KEY = ["area", "sex", "residence", "subgroup", "year_from", "year_to"]
LIMITS = ", round(ex_lower, 2) as ex_lower, round(ex_upper, 2) as ex_upper"
FOR_A_TERMINAL = """
select
    {key}
    age, width, round(mx, 5) as mx, round(ax, 3) as ax, round(qx, 5) as qx,
    round(lx)::bigint as lx, round(dx)::bigint as dx,
    round(person_years)::bigint as person_years, round(ex, 2) as ex {limits}
from result
"""


def run(arguments: Namespace) -> None:
    # Under the API, since a DataFrame of a million rows would take longer than all the rest.
    rows = checked_rows(arguments.file, Options.from_flags(vars(arguments)), ["mortality"])
    with connect() as connection:
        tables = life_table_rows(
            connection, rows, arguments.file.stem, arguments.method, arguments.single_years
        )
        print_result(tables, _for_a_terminal(tables) if sys.stdout.isatty() else "")


def _for_a_terminal(tables: duckdb.DuckDBPyRelation) -> str:
    """All the columns do not fit a screen, so those that say nothing are dropped."""
    counts = ", ".join(f"count(distinct {name})" for name in KEY)
    [(limits, *values)] = tables.aggregate(f"count(ex_lower), {counts}").fetchall()
    key = "".join(f"{name}, " for name, count in zip(KEY, values, strict=True) if count > 1)
    return FOR_A_TERMINAL.format(key=key, limits=LIMITS if limits else "")
