"""Prints results: a table for people, full-precision CSV for programs."""

import csv
import io
import shutil
import sys
from collections.abc import Iterable
from itertools import chain, islice
from typing import Any

import duckdb

ROWS_ON_A_TERMINAL = 200
BATCH = 10_000


def print_rows(
    rows: duckdb.DuckDBPyRelation, for_people: duckdb.DuckDBPyRelation | None = None
) -> None:
    if sys.stdout.isatty():
        (rows if for_people is None else for_people).show(
            max_rows=ROWS_ON_A_TERMINAL, max_width=shutil.get_terminal_size().columns, null_value=""
        )
        return
    # By position, since names may repeat. DuckDB writes the shortest text that keeps each double.
    text = rows.project(", ".join(f"#{n + 1}::varchar" for n in range(len(rows.columns))))
    # The first batch is fetched before anything is printed, so a failing query prints nothing.
    lines = chain([tuple(rows.columns)], text.iter_rows(BATCH))
    while batch := list(islice(lines, BATCH)):
        buffer = io.StringIO()
        csv.writer(buffer, lineterminator="\n").writerows(batch)
        sys.stdout.write(buffer.getvalue())


def tell(message: str) -> None:
    """Say something to the user, apart from the results."""
    print(message, file=sys.stderr)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(values: Iterable[object], most: int = 8) -> str:
    names = [str(value) for value in values]
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def records(rows: duckdb.DuckDBPyRelation) -> list[dict[str, Any]]:
    columns = rows.columns
    return [dict(zip(columns, row, strict=True)) for row in rows.fetchall()]


def sql_text(value: str) -> str:
    """For the statements that take no parameters."""
    return "'" + value.replace("'", "''") + "'"


def sql_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
