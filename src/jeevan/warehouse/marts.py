"""What the warehouse says of its front tables and marts: descriptions, columns and keys."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import BATCH, sql_name

OUT_OF_DATE = "the warehouse is incomplete or out of date. Run `jeevan build`."
MARTS = """
with relations as (
    select schema_name, table_name, comment from duckdb_tables()
    union all
    select schema_name, view_name, comment from duckdb_views()
)

select
    schema_name,
    table_name,
    nullif(relations.comment, ''),
    list((column_name, data_type, is_nullable, described.comment) order by column_index),
    coalesce(any_value(declared.key_columns), [])
from relations
inner join duckdb_columns() as described using (schema_name, table_name)
left join intermediate.int_mart_keys as declared
    on replace(schema_name || '.', 'marts.', '') || table_name = declared.mart
-- The front table of sources is a copy of the mart.
where schema_name = 'marts' or declared.mart != 'main.sources'
group by schema_name, table_name, relations.comment
order by schema_name, table_name
"""


class Column(NamedTuple):
    name: str
    type: str
    is_nullable: bool
    description: str | None


class Mart(NamedTuple):
    name: str
    """What it is exported and published as."""
    relation: str
    description: str | None
    columns: list[Column]
    key: list[str]

    @property
    def is_front(self) -> bool:
        return self.relation.startswith("main.")


def marts(warehouse: duckdb.DuckDBPyConnection) -> list[Mart]:
    """The front tables first. One gives way to a user's own mart of its name, as main_NAME."""
    try:
        rows = warehouse.sql(MARTS).fetchall()
    except duckdb.CatalogException:
        raise JeevanError(OUT_OF_DATE) from None
    taken = {name.lower() for schema, name, *_ in rows if schema == "marts"}
    return [
        Mart(
            f"main_{name}" if schema == "main" and name in taken else name,
            f"{schema}.{sql_name(name)}",
            description,
            [Column(*column) for column in columns],
            key,
        )
        for schema, name, description, columns, key in rows
    ]


def plain_rows(rows: duckdb.DuckDBPyRelation, kept: set[str]) -> Iterator[tuple[Any, ...]]:
    """Any column whose type is not one of those kept comes as text."""
    columns = (
        sql_name(name) + ("" if str(kind).partition("(")[0] in kept else "::varchar")
        for name, kind in zip(rows.columns, rows.types, strict=True)
    )
    return iter(rows.project(", ".join(columns)).iter_rows(BATCH))
