"""A table under one row of headings: which column is which, and each row's key."""

from collections.abc import Callable, Collection, Iterator
from functools import reduce
from typing import TypeVar

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.entries import Extract, Key
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.table_titles import overlay, read_title
from jeevan.readers.parsing.ages import is_summary
from jeevan.readers.parsing.cells import Cell, is_missing, text_of
from jeevan.readers.parsing.column_headings import headings
from jeevan.readers.parsing.periods_and_people import (
    Period,
    parse_name,
    parse_period,
    parse_residence,
    parse_sex,
)

T = TypeVar("T")
KEY_COLUMNS = ["area", "country", "district", "sex", "residence", "year", "year_from", "year_to"]
A_NOTE = "a title or a note"
A_TOTAL = "a total, or ages not stated"


def find_header(sheet: Sheet, *needs: Collection[str]) -> Row | None:
    """The first row that has a heading from each of the collections."""
    for row in sheet.head:
        names = {name for name, _ in headings(row)}
        if all(names.intersection(choices) for choices in needs):
            return row
    return None


class Columns:
    def __init__(
        self, sheet: Sheet, header: Row, values: Collection[str], labels: Collection[str] = ()
    ) -> None:
        self.sheet = sheet
        self.header = header
        self.headings = headings(header)
        self.above = [row for row in sheet.head if row.number < header.number]
        self.title = reduce(
            overlay, (read_title(row.filled()) for row in self.above), sheet_title(sheet)
        )
        self.at: dict[str, int] = {}
        for column, (name, _) in enumerate(self.headings):
            is_label = name in KEY_COLUMNS or name in labels
            if name is None or not (name in values or (is_label and self._is_filled(column))):
                continue
            if name in self.at:
                raise JeevanError(
                    f"{sheet.place(header.number)}: the columns {self.name(name)} and "
                    f"{text_of(header[column])} mean the same. Remove or rename one."
                )
            self.at[name] = column

    def name(self, name: str) -> str:
        """The user's own heading for a column."""
        return text_of(self.header[self.at[name]])

    def rows(self, extract: Extract) -> Iterator[Row]:
        """The rows under the headings. What is passed over is noted in the extract."""
        if self.above:
            extract.left_out[A_NOTE] += [row.number for row in self.above]
        used = set(self.at.values())
        if unused := [text_of(c) for n, c in enumerate(self.header) if c != "" and n not in used]:
            extract.notes.append(f"Columns not used: {listed(unused)}.")
        yield from self.sheet.rows_under(self.header)

    def read(self, row: Row, name: str, parser: Callable[[Cell], T]) -> T | None:
        if name not in self.at:
            return None
        return self.sheet.parse(parser, row.at(self.at[name]), row.number, self.name(name))

    def key(self, row: Row) -> Key:
        return Key(
            area=self.read(row, "area", parse_name) or self.read(row, "country", parse_name),
            sex=self.read(row, "sex", parse_sex),
            residence=self.read(row, "residence", parse_residence),
            year=self._period(row),
            district=self.read(row, "district", parse_name) or "",
        )

    def is_total(self, row: Row) -> bool:
        may_be_total = [self.at.get(name) for name in ("sex", "residence", "dimension", "subgroup")]
        return any(is_summary(cell) for n, cell in enumerate(row) if n not in may_be_total)

    def _period(self, row: Row) -> Period | None:
        start = self.read(row, "year_from", parse_period)
        end = self.read(row, "year_to", parse_period)
        if start and end:
            both = f"{start.year_from}-{end.year_to}"
            return self.sheet.parse(parse_period, both, row.number, self.name("year_to"))
        return self.read(row, "year", parse_period) or start or end

    def _is_filled(self, column: int) -> bool:
        return not all(is_missing(row.at(column)) for row in self.sheet.rows(self.header.number))


def sheet_title(sheet: Sheet) -> Key:
    """A workbook often has a sheet for each state, sex or year."""
    return read_title([sheet.name])
