"""A table's rows, by column. Each different cell is met once, however long the table is."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from jeevan.base.sql import connect
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.parsing.cells import Cell, clean

T = TypeVar("T")
U = TypeVar("U")
Positions = NDArray[np.intp]
Floats = NDArray[np.float64]
# DuckDB loads a longer table quicker than Python does.
FEWEST_ROWS_IN_DUCKDB = 2000
# The first rows, and 1.234, which may be over a thousand, are left to show the decimal mark.
IS_PLAIN = r"""(rowid >= 200 and regexp_full_match({0}, '[0-9]*\.?[0-9]+([eE][+-]?[0-9]{{1,2}})?')
and not ({0}[-4] = '.' and regexp_full_match({0}, '[1-9][0-9]{{0,2}}\.[0-9]{{3}}')))"""


@dataclass(frozen=True)
class Coded(Generic[T]):
    """A column, as its different values in the order that they come, and which each row has."""

    values: list[T]
    codes: Positions

    @staticmethod
    def of(items: Iterable[U]) -> "Coded[U]":
        ids: dict[U, int] = {}
        codes = np.fromiter((ids.setdefault(item, len(ids)) for item in items), np.intp)
        return Coded(list(ids), codes)

    def take(self, chosen: NDArray[Any]) -> "Coded[T]":
        codes, used = pd.factorize(self.codes[chosen])
        return Coded([self.values[n] for n in used], codes)

    def map(self, function: Callable[[T], U]) -> "Coded[U]":
        return Coded(list(map(function, self.values)), self.codes)

    def array(self, function: Callable[[T], object], kind: type = bool) -> NDArray[Any]:
        return np.array(list(map(function, self.values)), kind)[self.codes]


class Grid:
    def __init__(self, sheet: Sheet, rows: Sequence[Row]) -> None:
        self.sheet, self._rows = sheet, rows
        self.numbers = np.array([row.number for row in rows], np.intp)
        self.cells = cache(self._cells)

    def rows(self, at: Positions | None = None) -> list[Row]:
        return list(self._rows) if at is None else [self._rows[n] for n in at]

    def figures(self, column: int) -> tuple[Floats, Coded[Cell]]:
        """The numbers that need no parsing, if the decimal mark is a point, and the other cells."""
        return np.full(len(self.numbers), np.nan), self.cells(column)

    def distinct(self, columns: Sequence[int], at: Positions) -> Coded[Row]:
        """The different rows that these columns make, each numbered as it first comes."""
        codes, parts = np.zeros(len(at), np.intp), {n: self.cells(n) for n in columns}
        for cells in parts.values():
            codes = pd.factorize(codes * len(cells.values) + cells.codes[at])[0]
        rows = []
        for first in at[~pd.Index(codes).duplicated()].tolist():
            rows.append(Row(int(self.numbers[first]), ()))
            rows[-1] += [""] * (max(columns, default=0) + 1)
            for column, cells in parts.items():
                rows[-1][column] = cells.values[cells.codes[first]]
        return Coded(rows, codes)

    def _cells(self, column: int) -> Coded[Cell]:
        return Coded.of(row.at(column) for row in self._rows)


class _LongGrid(Grid):
    """The same, held in the table `cells`."""

    def __init__(self, sheet: Sheet, connection: duckdb.DuckDBPyConnection) -> None:
        super().__init__(sheet, [])
        self.sql = connection.sql
        self.numbers = np.arange(len(self.sql("from cells"))) + 2
        self.figures = cache(self._figures)  # type: ignore[method-assign]

    def rows(self, at: Positions | None = None) -> list[Row]:
        at = self.numbers - 2 if at is None else at
        chosen = "select rowid, * from cells where rowid in (select unnest($at)) order by rowid"
        found = self.sql(chosen, params={"at": at.tolist()}).fetchall() if len(at) else []
        return [Row(position + 2, cells) for position, *cells in found]

    def _figures(self, column: int) -> tuple[Floats, Coded[Cell]]:
        cell, kind = f"c{column}", str(self.sql(f"select c{column} from cells").types[0])
        is_number = any(name in kind for name in ("INT", "FLOAT", "DOUBLE"))
        is_plain = f"{cell} between 0 and 1e300" if is_number else "false"
        is_plain = IS_PLAIN.format(cell) if kind == "VARCHAR" else is_plain
        plain = self.sql(f"select if({is_plain}, try_cast({cell} as double), null) as x from cells")
        figures = np.ma.filled(plain.fetchnumpy()["x"], np.nan)
        if len(others := np.flatnonzero(np.isnan(figures))) > FEWEST_ROWS_IN_DUCKDB:
            return figures, self._coded(f"if({is_plain}, null, {cell})")
        found, codes = (
            Coded.of(["", *(x[column] for x in self.rows(others))]),
            np.zeros_like(self.numbers),
        )
        codes[others] = found.codes[1:]
        return figures, Coded(found.values, codes)

    def _cells(self, column: int) -> Coded[Cell]:
        return self._coded(f"c{column}")

    def _coded(self, cell: str) -> Coded[Cell]:
        found = self.sql(f"select {cell} from cells group by all order by min(rowid)").fetchall()
        hashes = self.sql(f"select hash({cell}) as x from cells").fetchnumpy()["x"]
        cells = Coded.of(clean(value) for (value,) in found)
        return Coded(cells.values, cells.codes[pd.factorize(np.asarray(hashes))[0]])


def grid_under(sheet: Sheet, header: Row) -> Grid:
    check_rows(sheet.label, sheet.length)
    if sheet.by_column and header.number == 1 and sheet.length > FEWEST_ROWS_IN_DUCKDB:
        connection = connect()
        # DuckDB refuses a ragged row, drops a blank one, and keeps a quotation mark after a space.
        with suppress(duckdb.Error):
            if (cells := sheet.by_column(connection)) is not None:
                names = [f"c{n}" for n in range(len(cells.columns))]
                cells.project(", ".join(f"#{n + 1} as c{n}" for n in range(len(names)))).to_table(
                    "cells"
                )
                quoted = " or ".join(f"""{name}::varchar like ' %"%'""" for name in names)
                grid = _LongGrid(sheet, connection)
                is_whole = len(grid.numbers) >= sheet.length - 1
                if is_whole and not len(connection.sql(f"from cells where {quoted}")):
                    return grid
    return Grid(sheet, list(sheet.rows_under(header)))
