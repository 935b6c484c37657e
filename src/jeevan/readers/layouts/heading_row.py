"""Finds where a table's headings end and its rows begin, before anything is known of either."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from jeevan.readers.formats.sheets import RawRow, Row, Sheet
from jeevan.readers.parsing.ages import is_age, parse_age
from jeevan.readers.parsing.cells import Cell, text_of
from jeevan.readers.parsing.column_headings import heading, with_role
from jeevan.readers.parsing.numbers import has_no_figure, is_number
from jeevan.readers.parsing.periods_and_people import accepts, parse_period

FEWEST_AGES_ACROSS = 8


def is_data(row: Row) -> bool:
    """Years in a row of headings are numbers too."""
    numbers = [cell for cell in row if is_number(cell)]
    has_values = not all(accepts(parse_period, cell) for cell in numbers)
    # A year and no figure. Headings that are years come several to a row.
    is_blank = len(numbers) == 1 and has_no_figure(row[-1]) and row[-1] not in ("", "x", "X")
    return len(row.filled()) > 1 and (
        has_values or bool(numbers and any(map(is_age, row))) or is_blank
    )


def numbers_the_columns(cells: list[Cell]) -> bool:
    """Official tables print 1, 2, 3 under their headings. A spreadsheet turns (1) into -1."""
    texts = [text_of(cell).strip("()[]-").removesuffix(".0") for cell in cells if cell != ""]
    return len(texts) > 1 and texts == [str(n + 1) for n in range(len(texts))]


def without_column_numbers(sheet: Sheet) -> Sheet:
    for row, below in pairwise(sheet.head[1:]):
        if numbers_the_columns(row):
            # In a narrow table of small numbers, it may be a row like the next.
            is_unlike = any(
                not is_number(cell) or accepts(parse_period, cell) for cell in below.filled()
            )
            if is_unlike or len(row.filled()) > 3 or text_of(below[0]) == "0" or not is_data(row):
                return sheet.without(row, "the numbers of the columns")
        if is_data(row) and not ages_across(row):
            break
    return sheet


def ages_across(row: Row) -> dict[int, Cell]:
    """The columns that are headed by ages, if this is such a row of headings."""
    labels = [_unmangled(cell) if isinstance(cell, str) else cell for cell in row]
    ages = {column: cell for column, cell in enumerate(labels) if cell != "" and is_age(cell)}
    groups = [parse_age(cell) for cell in ages.values()]
    starts = [group.start for group in groups]
    if len(ages) < FEWEST_AGES_ACROSS or starts[-1] < 60 or len(ages) < len(row.filled()) / 2:
        return {}
    is_in_order = starts == sorted(starts) and starts[0] <= 1
    return ages if is_in_order or sum(g.end is not None for g in groups) > len(ages) / 2 else {}


def _unmangled(name: str) -> str:
    """R makes X1.4 of the heading 1-4, and X85. of 85+."""
    if match := re.fullmatch(r"X(\d+)(?:(\.)(\d*))?", name):
        return match[1] + (f"-{match[3]}" if match[3] else "+" if match[2] else "")
    return name.replace("age_", "")


def heading_rows(sheet: Sheet) -> list[Row]:
    """The rows above the data that have several cells. The last is nearest the data."""
    rows: list[Row] = []
    for row in sheet.head:
        if ages_across(row):
            return [*rows, row]
        if is_data(row):
            break
        if len(row.filled()) > 1 or (len(row) > 1 and row[0] == ""):
            rows.append(row)
    return rows


def heading_row(sheet: Sheet) -> Row | None:
    """Of those rows, the fullest: others hold units, or span several columns."""
    return max(reversed(heading_rows(sheet)), key=lambda row: len(row.filled()), default=None)


def column_of(sheet: Sheet, *names: str) -> tuple[Row, int] | None:
    """Where the best heading with one of these meanings stands."""
    found = [
        (names.index(each.name), each.rank, column, row.number, row)
        for row in heading_rows(sheet)
        for column, each in enumerate(map(heading, row))
        if each.name is not None and each.name in names
    ]
    return (min(found)[-1], min(found)[2]) if found else None


def with_roles(sheet: Sheet, header: Row, roles: dict[int, str], *notes: str) -> Sheet:
    """The sheet, with these columns' headings marked. A file with none is given a row 0."""
    cells = [header.at(column) for column in range(max(len(header), max(roles) + 1))]
    marked = [with_role(cell, roles[n]) if n in roles else cell for n, cell in enumerate(cells)]

    def raw_rows() -> Iterator[RawRow]:
        if sheet.head[0].number > header.number:
            yield header.number, marked
        for number, raw in sheet.raw_rows():
            yield number, marked if number == header.number else raw

    return replace(sheet.with_rows(raw_rows, *notes), by_column=sheet.by_column)
