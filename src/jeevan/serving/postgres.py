"""The marts in PostgreSQL, replaced in one transaction.

Rows are deleted and copied into the tables that are there. Dropping the tables would lose other
people's grants and views, and truncating them would block readers, or show them empty tables.
"""

import hashlib
from typing import Any

import duckdb
import psycopg
from psycopg.errors import InsufficientPrivilege
from psycopg.sql import SQL, Composable, Identifier, Literal

from jeevan.base.errors import Crash, JeevanError, SetupError
from jeevan.base.notes import tell, warn
from jeevan.base.progress import with_progress
from jeevan.base.wording import counted, listed
from jeevan.serving.postgres_url import connection_string
from jeevan.warehouse.marts import Column, Mart, marts, plain_rows
from jeevan.warehouse.query import open_warehouse

Server = psycopg.Connection[tuple[Any, ...]]
TYPES = {
    "BOOLEAN": "boolean",
    **dict.fromkeys(["TINYINT", "SMALLINT", "INTEGER"], "integer"),
    "BIGINT": "bigint",
    **dict.fromkeys(["HUGEINT", "DECIMAL"], "numeric"),
    **dict.fromkeys(["FLOAT", "DOUBLE"], "double precision"),
    "DATE": "date",
    "TIMESTAMP": "timestamp without time zone",
}
# A constraint that always holds. It marks the tables whose rows are ours to delete.
MARK = "published_by_jeevan"
# What BI tools filter on, apart from the source, which leads the keys.
INDEXED = ["area", "state", "place"]
RELATIONS = """
select relname, exists(select from pg_constraint where conrelid = pg_class.oid and conname = %s)
from pg_class
where relnamespace = (select oid from pg_namespace where nspname = %s)
"""
UNIDENTIFIED = """
select 1 from pg_class
where
    oid = %s::regclass and relreplident = 'd'
    and not exists(select from pg_index where indrelid = pg_class.oid and indisprimary)
"""
COLUMNS = """
select column_name, data_type, is_nullable = 'YES' from information_schema.columns
where table_schema = %s and table_name = %s
"""


def publish(url: str, schema: str) -> str:
    """Return a line that says what was published."""
    settings = connection_string(url)
    if not 0 < len(schema.encode()) < 64:
        raise SetupError("--schema takes a name of 1 to 63 bytes.")
    with open_warehouse() as warehouse:
        found = marts(warehouse)
        try:
            # Behind a pooler, a prepared statement outlives us, and its name clashes next time.
            with psycopg.connect(settings, autocommit=True, prepare_threshold=None) as server:
                with server.transaction():
                    rows = _replace_all(warehouse, server, schema, found)
                place = f"schema {schema} of {server.info.dbname} on {server.info.host}"
                _tidy(server, schema, found)
        except (psycopg.IntegrityError, psycopg.DataError) as error:
            raise JeevanError(f"nothing was published. PostgreSQL says: {error}") from None
        except psycopg.Error as error:
            is_denied = isinstance(error, InsufficientPrivilege) or "permission denied" in str(
                error
            )
            kind = SetupError if is_denied else Crash
            raise kind(f"nothing was published. PostgreSQL says: {error}") from None
    return f"Published {counted(len(found), 'mart')}, {counted(rows, 'row')}, to {place}."


def _replace_all(
    warehouse: duckdb.DuckDBPyConnection, server: Server, schema: str, found: list[Mart]
) -> int:
    # A second publisher waits here, and then sees what the first one wrote.
    server.execute("set transaction isolation level read committed")
    server.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"jeevan {schema}"])
    if not server.execute("select 1 from pg_namespace where nspname = %s", [schema]).fetchall():
        server.execute(SQL("create schema {}").format(Identifier(schema)))
    is_ours: dict[str, bool] = dict(server.execute(RELATIONS, [MARK, schema]).fetchall())
    for mart in [x for x in found if x.is_front and not is_ours.get(x.name, True)]:
        # It may have stood there beside the marts since before there were front tables.
        warn(f"{schema}.{mart.name} was not made by jeevan, so ours is left out. Rename it.")
        found.remove(mart)
    if others := [mart.name for mart in found if not is_ours.get(mart.name, True)]:
        raise SetupError(
            f"nothing was published. {schema} already has {listed(others)}, which jeevan did not "
            "make. Rename it, or give another --schema."
        )
    if old := sorted({name for name in is_ours if is_ours[name]} - {mart.name for mart in found}):
        tell(f"No longer in the warehouse, and left as they were: {listed(old)}.")
    each = with_progress("Publishing", found, len(found))
    return sum(_replace(warehouse, server, schema, mart, set(is_ours)) for mart in each)


def _replace(
    warehouse: duckdb.DuckDBPyConnection, server: Server, schema: str, mart: Mart, there: set[str]
) -> int:
    table, names = Identifier(schema, mart.name), [column.name for column in mart.columns]
    if mart.name in there:
        _identify_rows(server, table)
        server.execute(SQL("delete from {}").format(table))
        _match_columns(server, schema, mart)
    else:
        columns = SQL(", ").join(map(_definition, mart.columns))
        statement = SQL("create table {} ({}, constraint {} check (true))")
        server.execute(statement.format(table, columns, Identifier(MARK)))

    with server.cursor() as cursor:
        with cursor.copy(SQL("copy {} ({}) from stdin").format(table, _names(names))) as copy:
            for row in plain_rows(warehouse.sql(f"from {mart.relation}"), set(TYPES)):
                copy.write_row(row)
        rows = cursor.rowcount

    _add_indexes(server, table, mart, there)
    _identify_rows(server, table)
    server.execute(SQL("comment on table {} is {}").format(table, Literal(mart.description)))
    for column in mart.columns:
        name = Identifier(schema, mart.name, column.name)
        server.execute(SQL("comment on column {} is {}").format(name, Literal(column.description)))
    return rows


def _identify_rows(server: Server, table: Identifier) -> None:
    """Under logical replication, rows cannot be deleted unless something tells them apart."""
    if server.execute(UNIDENTIFIED, [table.as_string()]).fetchall():
        server.execute(SQL("alter table {} replica identity full").format(table))


def _match_columns(server: Server, schema: str, mart: Mart) -> None:
    """Altering a table holds its readers up, so it is done only where a mart has changed shape."""
    there = {row[0]: row[1:] for row in server.execute(COLUMNS, [schema, mart.name])}
    changes = []
    for column in mart.columns:
        name = Identifier(column.name)
        kind, is_nullable = there.pop(column.name, (None, True))
        if kind is None:
            changes.append(SQL("add {}").format(_definition(column)))
        elif kind != _type(column):
            changes.append(SQL("alter {} type {} using null").format(name, SQL(_type(column))))
        if column.is_nullable and not is_nullable:
            changes.append(SQL("alter {} drop not null").format(name))
    for old, (_, is_nullable) in there.items():
        tell(f"{mart.name}.{old} is not in the warehouse. It stays, and is null.")
        if not is_nullable:
            changes.append(SQL("alter {} drop not null").format(Identifier(old)))
    if changes:
        table = Identifier(schema, mart.name)
        server.execute(SQL("alter table {} {}").format(table, SQL(", ").join(changes)))


def _add_indexes(server: Server, table: Identifier, mart: Mart, there: set[str]) -> None:
    columns = {column.name: column for column in mart.columns}
    if mart.key and (name := _index_name(mart, "key")) not in there:
        may_be_null = any(columns[part].is_nullable for part in mart.key if part in columns)
        statement = SQL("alter table {} add constraint {} {} ({})")
        kind = SQL("unique" if may_be_null else "primary key")
        server.execute(statement.format(table, Identifier(name), kind, _names(mart.key)))
    for column in INDEXED:
        if column in columns and (name := _index_name(mart, column)) not in there:
            statement = SQL("create index {} on {} ({})")
            server.execute(statement.format(Identifier(name), table, Identifier(column)))


def _tidy(server: Server, schema: str, found: list[Mart]) -> None:
    tables = SQL(", ").join(Identifier(schema, mart.name) for mart in found)
    try:
        server.execute(SQL("vacuum (analyze, truncate false) {}").format(tables))
    except psycopg.Error as error:
        tell(f"The old rows' space was not freed: {error}")


def _index_name(mart: Mart, part: str) -> str:
    """PostgreSQL cuts a name at 63 bytes."""
    stem = mart.name.encode()
    return f"{mart.name if len(stem) <= 50 else hashlib.sha256(stem).hexdigest()[:32]}_{part}"


def _type(column: Column) -> str:
    return TYPES.get(column.type.partition("(")[0], "text")


def _definition(column: Column) -> Composable:
    kind = _type(column) + ("" if column.is_nullable else " not null")
    return SQL("{} {}").format(Identifier(column.name), SQL(kind))


def _names(names: list[str]) -> Composable:
    return SQL(", ").join(map(Identifier, names))
