"""A table under one row of headings: which column is which, and each row's key."""

from collections.abc import Callable, Collection, Mapping
from functools import reduce
from shlex import quote
from typing import TypeVar, cast

from jeevan.base.wording import listed
from jeevan.readers.formats.grids import Grid, grid_under
from jeevan.readers.formats.sheets import Question, Row, Sheet, column_letter
from jeevan.readers.layouts.table_titles import overlay, read_title, with_totals
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import is_age, is_summary
from jeevan.readers.parsing.cells import Cell, is_missing, text_of
from jeevan.readers.parsing.column_headings import VALUE, Heading, Rank, headings, split_role
from jeevan.readers.parsing.periods_and_people import (
    Period,
    accepts,
    parse_financial_year,
    parse_name,
    parse_period,
    parse_residence,
    parse_sex,
    parse_year,
)
from jeevan.readers.plan import A_NOTE, Column, Evidence, Key, Plan

T = TypeVar("T")
PERIODS = ["year", "financial_year", "year_from", "year_to", "date"]
KEY_PARTS = ["area", "country", "district", "sex", "is_female", "residence", *PERIODS]
KEY_COLUMNS = [*KEY_PARTS, "indicator", "metric"]
# A heading that is understood only by its words must have such cells under it. "Time" may be 10:30.
FITS: dict[str, Callable[[Cell], bool]] = {
    **dict.fromkeys(["age", "age_group"], is_age),
    **dict.fromkeys(PERIODS, lambda cell: accepts(parse_year, cell)),
    "sex": lambda cell: accepts(parse_sex, cell),
    "residence": lambda cell: accepts(parse_residence, cell),
}


def find_header(sheet: Sheet, *needs: Collection[str]) -> Row | None:
    """The first row that has a heading from each of the collections."""
    for row in sheet.head:
        names = {each.name for each in headings(row)}
        if all(names.intersection(choices) for choices in needs):
            return row
    return None


class Columns:
    def __init__(
        self,
        sheet: Sheet,
        header: Row,
        options: Options,
        values: Collection[str],
        labels: Collection[str] = (),
    ) -> None:
        self.flagged = {role for role, _ in options.column}
        self.sheet = sheet
        self.header = header
        self.headings = headings(header)
        self.above = [row for row in sheet.head if row.number < header.number]
        self.title = reduce(
            overlay, (read_title(row.filled()) for row in self.above), sheet_title(sheet)
        )
        self.at: dict[str, int] = {}
        """The columns whose heading names no sex, residence or year."""
        self.tables: dict[Key, dict[str, int]] = {}
        """The columns of values for each population that a heading names, as "Male deaths" does."""
        self.cause: Callable[[Row], str] | None = None
        """Reads a row's cause of death, in a table of them."""
        self._parsed: dict[tuple[str, Cell], object] = {}
        self._clashes: list[tuple[str, int, int]] = []
        for column, found in sorted(enumerate(self.headings), key=lambda pair: pair[1].rank):
            is_label = found.name in KEY_COLUMNS or found.name in labels
            if found.name is None or not (found.name in values or is_label):
                continue
            if (is_label and not self._is_filled(column)) or not self._fits(column, found):
                continue
            if found.name == "subgroup" and found.rank == Rank.TOLD and "subgroup" in self.at:
                self.at[f"subgroup {column}"] = column
                continue
            key = Key(sex=found.sex, residence=found.residence, year=found.year)
            table = self.tables.setdefault(key, {} if found.has_people else self.at)
            if (first := table.setdefault(found.name, column)) != column:
                is_tie = self.headings[first].rank == found.rank
                if is_tie and (not is_label or found.rank <= Rank.LISTED):
                    self._clashes.append((found.name, first, column))
        self._used = set(self.at.values())

    def choose(
        self, measures: Collection[str], suffices: Callable[[Collection[str]], bool]
    ) -> dict[Key, dict[str, int]]:
        """The populations to read: those with named measures enough, or else with bare values."""
        tables = {
            key: {
                name: column
                for name, column in sorted(at.items(), key=lambda pair: pair[1])
                if name in [*measures, VALUE]
            }
            for key, at in self.tables.items()
        }
        named = {key: {n: c for n, c in at.items() if n != VALUE} for key, at in tables.items()}
        chosen = (
            {key: at for key, at in named.items() if suffices(at)}
            or {key: at for key, at in tables.items() if VALUE in at}
            or {key: at for key, at in named.items() if at}
        )
        self._used -= set(tables.get(Key(), {}).values())
        self._used |= {column for at in chosen.values() for column in at.values()}
        return with_totals(chosen)

    def use(self, *columns: int) -> None:
        self._used = set(columns)

    def heading_of(self, column: int) -> str:
        return text_of(self.header[column])

    def planned(self, at: Mapping[str, int]) -> dict[str, Column]:
        def evidence(column: int) -> Evidence:
            role = split_role(self.header[column])[1]
            return "heading" if not role else "flag" if role in self.flagged else "cells"

        return {name: Column(n, self.heading_of(n), evidence(n)) for name, n in at.items()}

    def unused(self) -> dict[int, Cell]:
        return {n: cell for n, cell in enumerate(self.header) if cell != "" and n not in self._used}

    def name(self, name: str) -> str:
        """The user's own heading for a column."""
        return self.heading_of(self.at[name])

    def grid(self, plan: Plan, values: Collection[str]) -> Grid:
        """The rows under the headings. What is passed over is noted in the plan."""
        for name, first, second in self._clashes:
            if first in self._used:
                one, other = self.heading_of(first), self.heading_of(second)
                flags = [f"--column {quote(f'{name}={text}')}" for text in (one, other)]
                raise Question(
                    f"{self.sheet.place(self.header.number)}: the columns {one} and {other} mean "
                    "the same.",
                    *(flags if one != other else [f"--column ignore={column_letter(second)}"]),
                    ask="Choose one with --column ROLE=HEADING.",
                )
        plan.header = self.header
        plan.states_both_years = {"year_from", "year_to"} <= self.at.keys()
        if self.above:
            plan.left_out[A_NOTE] += [row.number for row in self.above]
        plan.labels = self.planned({x: n for x, n in self.at.items() if x not in values})
        if unused := self.unused().values():
            plan.notes.append(f"Columns not used: {listed(map(text_of, unused))}.")
        return grid_under(self.sheet, self.header)

    def read(self, row: Row, name: str, parser: Callable[[Cell], T]) -> T | None:
        if name not in self.at:
            return None
        cell = row.at(self.at[name])
        if (name, cell) not in self._parsed:
            self._parsed[name, cell] = self.sheet.parse(parser, cell, row.number, self.name(name))
        return cast(T, self._parsed[name, cell])

    def key(self, row: Row) -> Key:
        return Key(
            area=self.read(row, "area", parse_name) or self.read(row, "country", parse_name),
            sex=self.read(row, "sex", parse_sex) or self.read(row, "is_female", _parse_dummy),
            residence=self.read(row, "residence", parse_residence),
            year=self._period(row),
            district=self.read(row, "district", parse_name) or "",
            cause=self.cause(row) if self.cause else "",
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
        financial = self.read(row, "financial_year", parse_financial_year)
        year = self.read(row, "year", parse_year) or financial or start or end
        return year or self.read(row, "date", parse_year)

    def _fits(self, column: int, found: Heading) -> bool:
        if found.rank <= Rank.LISTED or found.name not in FITS:
            return True
        rows = (row for row in self.sheet.head if row.number > self.header.number)
        return any(FITS[found.name](row.at(column)) for row in rows)

    def _is_filled(self, column: int) -> bool:
        return not all(is_missing(row.at(column)) for row in self.sheet.rows(self.header.number))


def _parse_dummy(cell: Cell) -> str:
    return parse_sex({"0": "male", "1": "female"}.get(text_of(cell), cell))


def sheet_title(sheet: Sheet) -> Key:
    """A workbook often has a sheet for each state, sex or year."""
    return read_title([sheet.name])
