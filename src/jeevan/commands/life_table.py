"""`jeevan life-table`: a file's life tables."""

import sys
from argparse import Namespace

import duckdb

from jeevan.base.notes import tell
from jeevan.base.sql import connect
from jeevan.commands.printing import print_result
from jeevan.inputs.given_plans import options_of
from jeevan.inputs.tables import checked_rows
from jeevan.methods.life_tables import life_table_rows
from jeevan.serving.result_files import check_out, write_result

KEY = ["area", "sex", "residence", "subgroup", "year_from", "year_to"]
LIMITS = ", round({ex}_lower, 2) as {ex}_lower, round({ex}_upper, 2) as {ex}_upper"
FOR_A_TERMINAL = """
select
    {key}
    age, width, round(mx, 5) as mx, round(ax, 3) as ax, round(qx, 5) as qx,
    round(lx)::bigint as lx, round(dx)::bigint as dx,
    round(person_years)::bigint as person_years, round(ex, 2) as ex {limits}
from result
"""
SUMMARY_FOR_A_TERMINAL = """
select {key} round(e0, 2) as e0 {limits}, round(e60, 2) as e60, round(q5, 4) as q5, caveat_codes
from result
"""
EXPECTED_FOR_A_TERMINAL = """
select
    area, sex, year_to, age, deaths, round(expected_deaths) as expected_deaths,
    round(columns('^share.*'), 2)
from result
"""


def run(arguments: Namespace) -> None:
    # Under the API, since a DataFrame of a million rows would take longer than all the rest.
    if arguments.out:
        check_out(arguments.out, arguments.file, arguments.population, arguments.plan)
    rows = checked_rows(arguments.file, options_of(vars(arguments), arguments.file), ["mortality"])
    with connect() as connection:
        shape = arguments.single_years, arguments.summary, arguments.expected
        tables = life_table_rows(connection, rows, arguments.file.stem, arguments.method, *shape)
        if arguments.out:
            write_result(tables, arguments.out)
            tell(f"Wrote {arguments.out}.")
        else:
            print_result(tables, _for_a_terminal(tables) if sys.stdout.isatty() else "")


def _for_a_terminal(tables: duckdb.DuckDBPyRelation) -> str:
    """All the columns do not fit a screen, so those that say nothing are dropped."""
    if "expected_deaths" in tables.columns:
        return EXPECTED_FOR_A_TERMINAL
    counts = ", ".join(f"count(distinct {name})" for name in KEY)
    ex = "ex" if "ex" in tables.columns else "e0"
    [(limits, *values)] = tables.aggregate(f"count({ex}_lower), {counts}").fetchall()
    key = "".join(f"{name}, " for name, count in zip(KEY, values, strict=True) if count > 1)
    query = FOR_A_TERMINAL if ex == "ex" else SUMMARY_FOR_A_TERMINAL
    return query.format(key=key, limits=LIMITS.format(ex=ex) if limits else "")
