"""Ages down and populations across, perhaps in stacked blocks under titles."""

from collections.abc import Callable

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.entries import A_NOTE, A_TOTAL, Entry, Extract, Key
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
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import is_age, is_part_of_infancy, is_summary, parse_age
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import (
    parse_financial_year,
    parse_name,
    parse_period,
    parse_residence,
    parse_sex,
)


def first_head(sheet: Sheet) -> CrossHead | None:
    """The headings above the first row of data, if they are a cross-table's."""
    rows: list[Row] = []
    for row in sheet.head:
        ages = age_columns(rows)
        if ages and _is_data(row, ages[0]):
            head = read_head(rows)
            return head if head.tables else None
        rows.append(row)
    return None


class CrossReader:
    def __init__(self, extract: Extract, options: Options) -> None:
        self.extract = extract
        self.sheet = extract.sheet
        self.values = BareValues(extract, options)
        self.head: CrossHead | None = None
        self.sheet_title = self.title = sheet_title(self.sheet)
        self.section = Key()

    def read(self, is_per_1000_by_custom: bool = False) -> None:
        waiting: list[Row] = []
        age: int | None = None
        is_in_headings = False
        for row in self.sheet.rows():
            if age is not None and _is_data(row, age):
                if waiting:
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
        if waiting:
            self.extract.left_out[A_NOTE] += [row.number for row in waiting]
        self.values.finish(is_per_1000_by_custom)

    def _start_block(self, rows: list[Row], has_headings: bool) -> None:
        is_first = self.head is None
        if has_headings or self.head is None:
            self.head = self._checked(read_head(rows), rows[-1])
        age = self.head.age
        titles = [row for row in rows if not (has_headings and is_heading_row(row, age, rows))]
        self.values.see_titles(titles)
        self.extract.titles += titles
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
        if head.ignored and note not in self.extract.notes:
            self.extract.notes.append(note)
        return head

    def _has_values(self, row: Row) -> bool:
        tables = self.head.tables.values() if self.head else ()
        cells = [row.at(column) for table in tables for column in table.values()]
        return any(map(_is_value, cells))

    def _add(self, row: Row) -> None:
        assert self.head is not None
        age = row.at(self.head.age)
        if is_summary(age) or is_part_of_infancy(age):
            reason = A_TOTAL if is_summary(age) else "a part of the first year"
            self.extract.left_out[reason].append(row.number)
            return
        group = self.sheet.parse(parse_age, age, row.number, column_letter(self.head.age))
        row_key = overlay(self.section, self._row_key(row, self.head.row_labels))
        for key, at in self.head.tables.items():
            cells = {measure: row.at(column) for measure, column in at.items()}
            names = {measure: column_letter(column) for measure, column in at.items()}
            entry = Entry(overlay(row_key, key), group, cells, names, row.number, self.title)
            self.values.add(entry, row, {name: self.head.headings[n] for name, n in at.items()})

    def _row_key(self, row: Row, at: dict[str, int]) -> Key:
        def read(name: str, parser: Callable[[Cell], object]) -> object:
            if name not in at:
                return None
            return self.sheet.parse(parser, row.at(at[name]), row.number, column_letter(at[name]))

        return Key().overlaid(
            area=read("area", parse_name) or read("country", parse_name),
            sex=read("sex", parse_sex),
            residence=read("residence", parse_residence),
            year=read("year", parse_period) or read("financial_year", parse_financial_year),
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
