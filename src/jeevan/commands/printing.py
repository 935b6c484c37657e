"""Prints results: a table for people, full-precision CSV for programs."""

import csv
import io
import shutil
import sys
from itertools import chain, islice
from typing import TYPE_CHECKING

import duckdb

from jeevan.base.sql import BATCH, connect

if TYPE_CHECKING:
    import pandas as pd

ROWS_ON_A_TERMINAL = 200


def print_frame(frame: "pd.DataFrame", for_people: str) -> None:
    """`for_people` is SQL on the table `result`, for a screen that cannot hold every column."""
    with connect() as connection:
        connection.register("result", frame)
        print_rows(connection.table("result"), connection.sql(for_people))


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
