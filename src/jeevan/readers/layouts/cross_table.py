"""Ages down and populations across, perhaps in stacked blocks under titles."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.formats.grids import Grid
from jeevan.readers.formats.sheets import Row, Sheet, column_letter
from jeevan.readers.layouts.bare_values import BareValues
from jeevan.readers.layouts.cross_table_headings import (
    CrossHead,
    age_columns,
    is_heading_row,
    read_head,
    read_label,
)
from jeevan.readers.layouts.heading_row import numbers_the_columns
from jeevan.readers.layouts.one_heading_row import sheet_title
from jeevan.readers.layouts.table_titles import overlay, read_title
from jeevan.readers.layouts.unused_labels import keys_of
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup, is_age, is_part_of_infancy, is_summary, parse_age
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import (
    parse_financial_year,
    parse_name,
    parse_residence,
    parse_sex,
    parse_year,
)
from jeevan.readers.plan import A_NOTE, A_PART_OF_INFANCY, A_TOTAL, Block, Column, Key, Plan


def first_head(sheet: Sheet, has_any_names: bool = False) -> CrossHead | None:
    """The headings above the first row of data, if they are a cross-table's."""
    rows: list[Row] = []
    for row in sheet.head:
        ages = age_columns(rows)
        if ages and _is_data(row, ages[0]):
            head = read_head(rows, has_any_names)
            return head if head.tables else None
        rows.append(row)
    return None


class CrossReader:
    def __init__(self, plan: Plan, options: Options) -> None:
        self.plan = plan
        self.sheet = plan.sheet
        self.values = BareValues(plan, options)
        self.head: CrossHead | None = None
        self.sheet_title = self.title = sheet_title(self.sheet)
        self.section = Key()
        self.has_any_names = bool(options.measure)
        self.rows: list[Row] = []

    def read(self, is_per_1000_by_custom: bool = False) -> None:
        waiting: list[Row] = []
        age: int | None = None
        is_in_headings = False
        for row in self.sheet.rows():
            if age is not None and _is_data(row, age):
                if waiting:
                    self._end_block()
                    self._start_block(waiting, is_in_headings)
                waiting, is_in_headings = [], False
                self._add(row)
            elif (
                not is_in_headings and (ages := age_columns([row])) and ages[0] <= (age or ages[0])
            ):
                age, is_in_headings = ages[0], True
                waiting.append(row)
            elif not is_in_headings and self._has_values(row):
                self._add(row)
            else:
                waiting.append(row)
        self._end_block()
        if waiting:
            self.plan.left_out[A_NOTE] += [row.number for row in waiting]
        self.values.finish(is_per_1000_by_custom)

    def _start_block(self, rows: list[Row], has_headings: bool) -> None:
        is_first = self.head is None
        if has_headings or self.head is None:
            self.head = self._checked(read_head(rows, self.has_any_names), rows[-1])
        age = self.head.age
        titles = [row for row in rows if not (has_headings and is_heading_row(row, age, rows))]
        self.values.see_titles(titles)
        self.plan.titles += titles
        if is_first:
            self.values.see_indicators(rows[-1], self.head.row_labels)
        sections = []
        for row in titles:
            cells = row.filled()
            label = read_label(cells[0]) if len(cells) == 1 else None
            if label and not (label.key.area or label.key.year or label.measure):
                sections.append(label.key)
                continue
            title = read_title(cells)
            if is_first and not title.area:
                self.sheet_title = overlay(self.sheet_title, title)
            # A new area keeps nothing from the block before it.
            self.title = overlay(self.sheet_title if title.area else self.title, title)
            if title.area or title.year:
                self.section = Key()
        if sections:
            self.section = overlay(*sections[-2:]) if len(sections) > 1 else sections[0]

    def _checked(self, head: CrossHead, last: Row) -> CrossHead:
        if head.repeated:
            raise JeevanError(
                f"{self.sheet.place(last.number)}: the headings do not tell columns "
                f"{' and '.join(head.repeated)} apart. Put each over the first column it covers."
            )
        note = f"Columns not used: {listed(head.ignored)}."
        if head.ignored and note not in self.plan.notes:
            self.plan.notes.append(note)
        return head

    def _has_values(self, row: Row) -> bool:
        tables = self.head.tables.values() if self.head else ()
        cells = [row.at(column) for table in tables for column in table.values()]
        return any(map(_is_value, cells))

    def _add(self, row: Row) -> None:
        assert self.head is not None
        age = row.at(self.head.age)
        if is_summary(age) or is_part_of_infancy(age):
            reason = A_TOTAL if is_summary(age) else A_PART_OF_INFANCY
            self.plan.left_out[reason].append(row.number)
        else:
            self.rows.append(row)

    def _end_block(self) -> None:
        if not (head := self.head) or not self.rows:
            return
        grid, rows = Grid(self.sheet, self.rows), np.arange(len(self.rows))
        named = {"age": head.age, **head.row_labels}
        self.plan.labels = {role: Column(n, column_letter(n)) for role, n in named.items()}

        def group(row: Row) -> AgeGroup | None:
            return self.sheet.parse(parse_age, row[head.age], row.number, column_letter(head.age))

        def key_of(row: Row) -> Key:
            return overlay(self.section, self._row_key(row, head.row_labels))

        labels = [n for role, n in head.row_labels.items() if role not in ("indicator", "metric")]
        ages = grid.distinct([head.age], rows).map(group)
        whole = Block(grid, rows, keys_of(grid, rows, labels, key_of, head.unused), ages, {})
        for key, at in head.tables.items():
            columns = {measure: Column(n, column_letter(n)) for measure, n in at.items()}
            keys = whole.keys.map(partial(overlay, lower=key))
            block = replace(whole, keys=keys, columns=columns, title=self.title)
            self.values.add(block, {name: head.headings[n] for name, n in at.items()})
        self.rows = []

    def _row_key(self, row: Row, at: dict[str, int]) -> Key:
        def read(name: str, parser: Callable[[Cell], object]) -> object:
            if name not in at:
                return None
            return self.sheet.parse(parser, row.at(at[name]), row.number, column_letter(at[name]))

        return Key().overlaid(
            area=read("area", parse_name) or read("country", parse_name),
            sex=read("sex", parse_sex),
            residence=read("residence", parse_residence),
            year=read("year", parse_year) or read("financial_year", parse_financial_year),
        )


def _is_data(row: Row, age: int) -> bool:
    if len(row.filled()) > 2 and numbers_the_columns(row[age:]):
        return False
    if is_age(row.at(age)) or (is_summary(row.at(age)) and any(map(is_number, row))):
        return True
    # A mistyped age must be reported, and not taken for a heading.
    return row.at(age) != "" and any(map(_is_value, row[age + 1 : age + 4]))


def _is_value(cell: Cell) -> bool:
    """Years in a heading are numbers too."""
    return is_number(cell) and not read_label(cell)
