"""Read-only SQL on the warehouse."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from jeevan.base.errors import Crash, JeevanError
from jeevan.base.home import DATABASE, home
from jeevan.base.sql import connect, keep_to_memory_limit


def open_warehouse() -> duckdb.DuckDBPyConnection:
    database = home() / DATABASE
    if not database.exists():
        raise JeevanError(
            f"there is no warehouse at {database}. Run `jeevan build`, or set JEEVAN_HOME."
        )
    try:
        connection = connect(database, read_only=True)
    except duckdb.Error as error:
        raise JeevanError(f"cannot open {database}: {error}") from error
    keep_to_memory_limit(connection)
    return connection


@contextmanager
def answered(sql: str) -> Iterator[duckdb.DuckDBPyRelation | None]:
    """The rows, to be fetched within the block. None for a statement that gives none."""
    with open_warehouse() as connection:
        try:
            # A name in the SQL must never resolve to one of this program's variables.
            connection.execute("set python_enable_replacements = false")
            if not connection.extract_statements(sql):
                raise JeevanError("the query is empty.")
            yield connection.sql(sql)
        except duckdb.OutOfMemoryException as error:
            raise Crash(f"{str(error).splitlines()[0]}\nSee JEEVAN_MEMORY_LIMIT.") from error
        except duckdb.Error as error:
            raise JeevanError(str(error)) from error
