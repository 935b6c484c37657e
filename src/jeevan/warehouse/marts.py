"""What the warehouse says of its marts: descriptions, columns and keys."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import BATCH, sql_name

OUT_OF_DATE = "the warehouse is incomplete or out of date. Run `jeevan build`."
MARTS = """
with relations as (
    select table_name, comment from duckdb_tables() where schema_name = 'marts'
    union all
    select view_name, comment from duckdb_views() where schema_name = 'marts'
)

select
    table_name,
    nullif(relations.comment, ''),
    list((column_name, data_type, is_nullable, described.comment) order by column_index),
    coalesce(any_value(declared.key_columns), [])
from relations
inner join duckdb_columns() as described using (table_name)
left join intermediate.int_mart_keys as declared on table_name = declared.mart
where described.schema_name = 'marts'
group by table_name, relations.comment
order by table_name
"""


class Column(NamedTuple):
    name: str
    type: str
    is_nullable: bool
    description: str | None


class Mart(NamedTuple):
    name: str
    description: str | None
    columns: list[Column]
    key: list[str]

    @property
    def relation(self) -> str:
        return f"marts.{sql_name(self.name)}"


def marts(warehouse: duckdb.DuckDBPyConnection) -> list[Mart]:
    try:
        rows = warehouse.sql(MARTS).fetchall()
    except duckdb.CatalogException:
        raise JeevanError(OUT_OF_DATE) from None
    return [
        Mart(name, description, [Column(*column) for column in columns], key)
        for name, description, columns, key in rows
    ]


def plain_rows(rows: duckdb.DuckDBPyRelation, kept: set[str]) -> Iterator[tuple[Any, ...]]:
    """Any column whose type is not one of those kept comes as text."""
    columns = (
        sql_name(name) + ("" if str(kind).partition("(")[0] in kept else "::varchar")
        for name, kind in zip(rows.columns, rows.types, strict=True)
    )
    return iter(rows.project(", ".join(columns)).iter_rows(BATCH))
