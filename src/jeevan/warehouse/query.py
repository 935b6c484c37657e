"""`jeevan query`: read-only SQL on the warehouse."""

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.home import DATABASE, home
from jeevan.base.output import print_rows


def open_warehouse() -> duckdb.DuckDBPyConnection:
    database = home() / DATABASE
    if not database.exists():
        raise JeevanError(
            f"there is no warehouse at {database}. Run `jeevan build`, or set JEEVAN_HOME."
        )
    try:
        return duckdb.connect(database, read_only=True)
    except duckdb.Error as error:
        raise JeevanError(f"cannot open {database}: {error}") from error


def query(sql: str) -> None:
    with open_warehouse() as connection:
        try:
            # A name in the SQL must never resolve to one of this program's variables.
            connection.execute("set python_enable_replacements = false")
            if not connection.extract_statements(sql):
                raise JeevanError("the query is empty.")
            rows = connection.sql(sql)
            if rows is not None:
                print_rows(rows)
        except duckdb.Error as error:
            raise JeevanError(str(error)) from error
