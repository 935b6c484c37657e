"""Prints results: a table for people, full-precision CSV for programs."""

import csv
import io
import shutil
import sys
import tempfile
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, cast

import duckdb

from jeevan.base.sql import BATCH, as_text, connect
from jeevan.serving.result_files import write_result

if TYPE_CHECKING:
    import pandas as pd

ROWS_ON_A_TERMINAL = 200


def print_frame(frame: "pd.DataFrame", for_people: str) -> None:
    with connect() as connection:
        print_result(connection.from_df(frame), for_people)


def print_result(rows: duckdb.DuckDBPyRelation, for_people: str) -> None:
    """`for_people` is SQL on the table `result`, for a screen that cannot hold every column."""
    if sys.stdout.isatty():
        print_rows(cast(duckdb.DuckDBPyRelation, rows.query("result", for_people)))
        return
    with tempfile.TemporaryDirectory(prefix="jeevan-") as folder:
        path = Path(folder, "result.csv")
        write_result(rows, path)
        with path.open("rb") as file:
            if isinstance(sys.stdout, io.TextIOWrapper):
                shutil.copyfileobj(file, sys.stdout.buffer, 1 << 20)
            else:
                sys.stdout.write(file.read().decode())


def print_rows(rows: duckdb.DuckDBPyRelation) -> None:
    """As they come, since a query may have no end of them."""
    if sys.stdout.isatty():
        width = shutil.get_terminal_size().columns
        rows.show(max_rows=ROWS_ON_A_TERMINAL, max_width=width, null_value="")
        return
    # By position, since names may repeat. DuckDB writes the shortest text that keeps each double.
    cells = (
        as_text(f"#{n}") if str(kind) == "VARCHAR" else f"#{n}::varchar"
        for n, kind in enumerate(rows.types, 1)
    )
    text = rows.project(", ".join(cells))
    # The first batch is fetched before anything is printed, so a failing query prints nothing.
    lines = chain([tuple(rows.columns)], text.iter_rows(BATCH))
    while batch := list(islice(lines, BATCH)):
        buffer = io.StringIO()
        csv.writer(buffer, lineterminator="\n").writerows(batch)
        sys.stdout.write(buffer.getvalue())
