"""Small helpers for DuckDB."""

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from jeevan.base.errors import SetupError

if TYPE_CHECKING:
    import pandas as pd

BATCH = 10_000
SQL_TYPES = {
    **dict.fromkeys(["string", "str", "category"], "varchar"),
    **dict.fromkeys(["boolean", "bool"], "boolean"),
    **{"Int32": "integer", "Int64": "bigint", "Float64": "double"},
}
# A commit that cannot write its log is a TransactionException, and a checkpoint's is fatal.
MACHINE_FAULTS = (
    duckdb.IOException,
    duckdb.OutOfMemoryException,
    duckdb.TransactionException,
    duckdb.FatalException,
)


def connect(database: Path | str = ":memory:", **options: Any) -> duckdb.DuckDBPyConnection:
    """In a notebook, DuckDB would otherwise draw a progress bar of its own."""
    connection = duckdb.connect(database, **options)
    # Without ipywidgets, a notebook has no bar, and DuckDB refuses the setting.
    with suppress(duckdb.InvalidInputException):
        connection.execute("set enable_progress_bar = false")
    return connection


def database_of(connection: duckdb.DuckDBPyConnection) -> Path:
    sql = "select path from duckdb_databases() where database_name = current_database()"
    return Path(connection.sql(sql).fetchall()[0][0])


def keep_to_memory_limit(connection: duckdb.DuckDBPyConnection) -> None:
    if not (limit := os.environ.get("JEEVAN_MEMORY_LIMIT")):
        return
    try:
        connection.execute(f"set memory_limit = {sql_text(limit)}")
    except duckdb.Error:
        raise SetupError(f"JEEVAN_MEMORY_LIMIT is {limit!r}. Give a size, like 2500MB.") from None


def records(rows: duckdb.DuckDBPyRelation) -> list[dict[str, Any]]:
    columns = rows.columns
    return [dict(zip(columns, row, strict=True)) for row in rows.fetchall()]


def sql_text(value: str) -> str:
    """For the statements that take no parameters."""
    return "'" + value.replace("'", "''") + "'"


def sql_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def as_text(column: str) -> str:
    """SQL that puts ' before text that a spreadsheet would run as a formula."""
    return rf"if(regexp_matches({column}, '^\s*[=+@-]|^[\t\r]'), '''' || {column}, {column})"


def frame(rows: duckdb.DuckDBPyRelation) -> "pd.DataFrame":
    result: pd.DataFrame = rows.df()
    return result


def register_rows(connection: duckdb.DuckDBPyConnection, name: str, rows: "pd.DataFrame") -> None:
    """As a view with the usual types, whose empty and unvarying labels cost nothing to carry."""
    same = {}
    for column, kind in rows.dtypes.items():
        is_given, labels = rows[column].notna(), getattr(kind, "categories", [])
        if not is_given.any():
            same[column] = "null"
        elif len(labels) == 1 and is_given.all():
            same[column] = sql_text(labels[0])
    connection.register(f"{name}_frame", rows[[x for x in rows if x not in same] or list(rows)])
    columns = (
        f"{same.get(column, column)}::{SQL_TYPES[str(kind)]} as {column}"
        for column, kind in rows.dtypes.items()
    )
    connection.execute(
        f"create or replace temp view {name} as select {', '.join(columns)} from {name}_frame"
    )
