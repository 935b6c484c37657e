"""A sheet: rows of cells, whichever format they came from."""

import re
from array import array
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import islice
from typing import TypeVar

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.progress import with_progress
from jeevan.base.wording import counted, listed
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.parsing.cells import Cell, clean, squashed, text_of

HEAD_ROWS = 60
# Of the thousands of blank cells that a spreadsheet may put at the end of each line.
BLANKS_KEPT = 32
# In a PDF, a row's number is its page times this, plus its line.
PAGE = 10_000
# What `Sheet.place` puts after the label, where a cause follows.
PLACE = re.compile(r"row (?P<row>\d+)(?:, column (?P<column>.*?)(?=: | and below))?")
T = TypeVar("T")
RawRow = tuple[int, Sequence[object]]
Loader = Callable[[duckdb.DuckDBPyConnection], duckdb.DuckDBPyRelation | None]


class UnknownLayout(JeevanError):
    """Not a table that we read. Beside one that we do, the file, sheet or page is passed over."""


class Question(JeevanError):
    """A refusal that the user may answer with flags.

    `offers` are flags that might, the likeliest first. No message names one until it has been
    tried. `ask` is what to say if none works. With a `sheet`, its columns may be the cause.
    """

    def __init__(
        self, cause: str, *offers: str, ask: str = "", sheet: "Sheet | None" = None
    ) -> None:
        super().__init__(f"{cause} {ask}".strip())
        self.cause, self.offers, self.ask, self.sheet = cause, offers, ask, sheet


class UnsureLayout(Question, UnknownLayout):
    """A question that need not be asked, if another sheet can be read."""


class DeathsAlone(UnsureLayout):
    """Counts of deaths, with no people."""


class Row(list[Cell]):
    """Cells past the end are empty, since files often cut short rows."""

    def __init__(self, number: int, raw: Sequence[object]) -> None:
        super().__init__(clean(value) for value in raw)
        self.number = number

    def at(self, column: int | None) -> Cell:
        return self[column] if column is not None and column < len(self) else ""

    def filled(self) -> list[Cell]:
        return [cell for cell in self if cell != ""]


@dataclass
class Sheet:
    file: str
    raw_rows: Callable[[], Iterator[RawRow]]
    """Starts again from the top each time. Rows are numbered as the user's editor shows them."""
    name: str = ""
    separator: str = ""
    length: int = 0
    """Its number of rows, where that is known without reading it."""
    notes: list[str] = field(default_factory=list)
    is_spaced: bool = False
    """Its cells were told apart by spaces alone, so a value could have slipped a column."""
    pages: tuple[int, ...] = ()
    """The pages of a PDF that it is."""
    by_column: Loader | None = None
    """The same cells, from row 2 on, for DuckDB."""

    @property
    def label(self) -> str:
        return f"{self.file}, sheet {self.name!r}" if self.name else self.file

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), HEAD_ROWS))

    def rows(self, after: int = -1) -> Iterator[Row]:
        """The rows that are not blank."""
        rows = (Row(number, raw) for number, raw in self.raw_rows() if number > after)
        return (row for row in rows if row.filled())

    def rows_under(self, header: Row) -> Iterator[Row]:
        for row in with_progress("Reading", self.rows(after=header.number), self.length):
            if self.separator and any(cell != "" for cell in row[len(header) :][:BLANKS_KEPT]):
                raise JeevanError(
                    f"{self.place(row.number)}: there are more cells than headings. "
                    f"Does a value hold a {self.separator!r} outside quotation marks?"
                )
            yield row

    def row_with(self, headings: Iterable[str]) -> Row | None:
        """The first row near the top with all these headings, as `squashed` makes them."""
        wanted = set(headings)
        return next((row for row in self.head if wanted <= set(map(squashed, row))), None)

    def row(self, number: int) -> str:
        return "page {}, line {}".format(*divmod(number, PAGE)) if self.pages else f"row {number}"

    def place(self, row: int, column: str = "") -> str:
        return f"{self.label}, {self.row(row)}" + (f", column {column}" if column else "")

    def left_out(self, numbers: Collection[int], reason: str) -> str:
        rows = sorted(set(numbers))
        where = listed(rows, 5)
        if self.pages:
            where = "page " + listed(dict.fromkeys(number // PAGE for number in rows), 5)
        return f"Left out {counted(len(rows), 'row')} ({where}): {reason}."

    def with_rows(self, raw_rows: Callable[[], Iterator[RawRow]], *notes: str) -> "Sheet":
        noted = [*self.notes, *notes] if notes else self.notes
        return replace(self, raw_rows=raw_rows, notes=noted, by_column=None)

    def keeping(
        self, header: Row, column: int, keeps: Callable[[Cell], bool], reason: str
    ) -> "Sheet":
        """Only the rows whose cell passes. The rest are never held, so there may be millions."""
        verdict = cache(lambda value: keeps(clean(value)))
        kept, others = [], array("q")
        for number, raw in self.raw_rows():
            if number <= header.number or verdict(raw[column] if column < len(raw) else ""):
                kept.append((number, raw))
                check_rows(self.label, len(kept))
            elif any(raw):
                others.append(number)
        notes = [self.left_out(others, reason)] if others else []
        return replace(self.with_rows(kept.__iter__, *notes), length=len(kept))

    def without(self, row: Row, reason: str) -> "Sheet":
        """Less this row, wherever it comes again."""
        cell = row.filled()[-1]
        column = row.index(cell)
        numbers = {
            number
            for number, raw in self.raw_rows()
            if column < len(raw) and clean(raw[column]) == cell and Row(number, raw) == row
        }
        return self.with_rows(
            lambda: ((number, raw) for number, raw in self.raw_rows() if number not in numbers),
            self.left_out(numbers, reason),
        )

    def distinct(self, header: Row, column: int) -> list[Cell]:
        """The different cells of a column, in order, without the empty one."""
        raws = (raw for number, raw in self.raw_rows() if number > header.number)
        values = dict.fromkeys(raw[column] for raw in raws if column < len(raw))
        return [cell for cell in dict.fromkeys(map(clean, values)) if cell != ""]

    def parse(self, parser: Callable[[Cell], T], cell: Cell, row: int, column: str) -> T:
        """Apply a parser, and say where the cell is if it fails."""
        try:
            return parser(cell)
        except ValueError as error:
            cause = "the cell is empty" if cell == "" else f"{text_of(cell)[:60]!r} {error}"
            raise JeevanError(f"{self.place(row, column)}: {cause}.") from None


def column_letter(column: int) -> str:
    """A, B, ... Z, AA: a spreadsheet's name for a column counted from zero."""
    quotient, remainder = divmod(column, 26)
    return (column_letter(quotient - 1) if quotient else "") + chr(ord("A") + remainder)
