"""A file's counts, through the warehouse's own steps for a register."""

import pandas as pd
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from jeevan.base.caveats import worded
from jeevan.base.macros import render, run_models
from jeevan.base.notes import warn
from jeevan.base.sql import connect, register_rows

OWN = """
create view own as
select *, '' as source from file_rows where not is_superseded and is_survey is not true
"""
COUNTS = "create table int_register_counts as {{ register_counts('own') }}"
STEPS = ["int_register_standards", "int_counts_to_fit"]
TABLES = "{{ fitted_tables('int_counts_to_fit', 'int_register_standards', 'register_fits') }}"
WITHHELD = "select {{ table_label() }}, caveat from fitted where mx is null order by all"
SHARES = "{{ shares_of_expected('int_counts_to_fit', 'int_register_standards', 'expected') }}"
INCOMPLETE = "{{ counts_that_look_incomplete('own') }}"
ADDED_TYPES = {"margin_below": "Float64", "margin_above": "Float64", "aggregation": "string"}


def adjusted(rows: pd.DataFrame) -> pd.DataFrame:
    """Rates in place of the counts, in the same columns, with the margins of their limits."""
    # It needs SciPy, which takes as long to load as all the rest.
    from jeevan.methods.registers.fits import fit_registers

    with connect() as connection:
        connection.register("register_fits", fit_registers(*_to_fit(connection, rows)))
        connection.execute(f"create table fitted as {render(TABLES)}")
        for label, reason in connection.sql(render(WITHHELD)).fetchall():
            warn(f"{label}: {worded(reason)}")
        tables = connection.sql("from fitted where mx is not null").df()
    tables = tables.assign(is_superseded=False, is_survey=False)
    types = {name: "string" if x == "category" else x for name, x in rows.dtypes.items()}
    types |= ADDED_TYPES.items()
    return pd.DataFrame(tables.reindex(columns=list(types)).astype(types))


def against_expected(connection: DuckDBPyConnection, rows: pd.DataFrame) -> DuckDBPyRelation:
    from jeevan.methods.registers.fits import expected_deaths

    connection.register("expected", expected_deaths(*_to_fit(connection, rows)))
    return connection.sql(render(SHARES))


def _to_fit(
    connection: DuckDBPyConnection, rows: pd.DataFrame
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The counts, and their standards."""
    register_rows(connection, "file_rows", rows)
    connection.execute(f"{OWN}; {render(COUNTS)}")
    run_models(connection, *STEPS)
    standards, counts = (connection.table(name).df() for name in STEPS)
    return counts, standards


def with_incomplete_marked(rows: pd.DataFrame) -> pd.DataFrame:
    if rows["area"].isna().all() or rows["deaths"].isna().all():
        return rows
    with connect() as connection:
        register_rows(connection, "file_rows", rows)
        connection.execute(OWN)
        found = connection.sql(render(INCOMPLETE)).df()
    if found.empty:
        return rows
    found = rows[["table_id", "age"]].merge(found, how="left").set_index(rows.index)
    # A fit says the rest for itself.
    is_fitted = rows["adjustment"].notna().any()
    caveat = rows["caveat"].astype("string")
    for name in ["caveat"] if is_fitted else ["caveat", "among_areas"]:
        added = found[name].astype("string")
        caveat = (caveat + "\n" + added).fillna(caveat).fillna(added)
    rows = rows.assign(caveat=caveat)
    return rows if is_fitted else rows.assign(level_error=found["level_error"].astype("Float64"))
