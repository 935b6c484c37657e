"""A Parquet file, as a sheet whose first row is the column names."""

import glob
from collections.abc import Iterator
from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import connect
from jeevan.readers.formats.sheets import RawRow, Sheet
from jeevan.readers.formats.size_limits import check_size


def parquet_sheet(path: Path, label: str) -> Sheet:
    connection = connect()
    pattern = glob.escape(str(path))
    try:
        table = connection.read_parquet(pattern, hive_partitioning=False)
        ((size,),) = connection.execute(
            "select coalesce(sum(total_uncompressed_size), 0) from parquet_metadata(?)", [pattern]
        ).fetchall()
        check_size(label, size, path.stat().st_size)
        length = len(table)
    except duckdb.Error as error:
        raise JeevanError(f"{label}: the Parquet file is damaged: {error}") from None

    def raw_rows() -> Iterator[RawRow]:
        yield 1, table.columns
        try:
            # In pieces, since a small file can stand for billions of rows.
            for start in range(0, length, 100_000):
                yield from enumerate(table.limit(100_000, start).fetchall(), start + 2)
        except duckdb.Error as error:
            raise JeevanError(f"{label}: the Parquet file is damaged: {error}") from None

    def by_column(other: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyRelation:
        return other.read_parquet(pattern, hive_partitioning=False)

    return Sheet(label, raw_rows, length=length, by_column=by_column)
