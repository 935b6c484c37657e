"""A file's counts, through the warehouse's own steps for a register."""

import pandas as pd

from jeevan.base.macros import render, run_models
from jeevan.base.sql import connect, register_rows

OWN = """
create view own as
select *, '' as source from file_rows where not is_superseded and is_survey is not true
"""
COUNTS = "create table int_register_counts as {{ register_counts('own') }}"
STEPS = ["int_register_standards", "int_counts_to_fit"]
TABLES = "{{ fitted_tables('int_counts_to_fit', 'int_register_standards', 'register_fits') }}"
INCOMPLETE = "{{ counts_that_look_incomplete('own') }}"
ADDED_TYPES = {"margin_below": "Float64", "margin_above": "Float64", "aggregation": "string"}


def adjusted(rows: pd.DataFrame) -> pd.DataFrame:
    """Rates in place of the counts, in the same columns, with the margins of their limits."""
    # It needs SciPy, which takes as long to load as all the rest.
    from jeevan.methods.registers.fits import fit_registers

    with connect() as connection:
        register_rows(connection, "file_rows", rows)
        connection.execute(f"{OWN}; {render(COUNTS)}")
        run_models(connection, *STEPS)
        standards, counts = (connection.table(name).df() for name in STEPS)
        connection.register("register_fits", fit_registers(counts, standards))
        tables = connection.sql(render(TABLES)).df().assign(is_superseded=False, is_survey=False)
    types = {name: "string" if x == "category" else x for name, x in rows.dtypes.items()}
    types |= ADDED_TYPES.items()
    return pd.DataFrame(tables.reindex(columns=list(types)).astype(types))


def with_incomplete_marked(rows: pd.DataFrame) -> pd.DataFrame:
    if rows["area"].isna().all() or rows["deaths"].isna().all():
        return rows
    with connect() as connection:
        register_rows(connection, "file_rows", rows)
        connection.execute(OWN)
        found = connection.sql(render(INCOMPLETE)).df().set_index("table_id")["caveat"]
    if found.empty:
        return rows
    added = rows["table_id"].map(found).astype("string").mask(rows["table_id"].duplicated())
    caveat = rows["caveat"].astype("string")
    return rows.assign(caveat=(caveat + "\n" + added).fillna(caveat).fillna(added))
