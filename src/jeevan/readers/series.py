"""Any columns of a table, named by the user, as series of x and y."""

from collections import defaultdict
from dataclasses import dataclass
from functools import partial

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import name_key
from jeevan.base.wording import counted
from jeevan.readers.formats.frames import Data
from jeevan.readers.formats.sheets import Row
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.layouts.series_columns import SeriesColumns, find_series
from jeevan.readers.layouts.unused_labels import ABOUT_THE_FILE
from jeevan.readers.opening import opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import Cell, is_missing, text_of, without_footnote
from jeevan.readers.parsing.column_headings import heading
from jeevan.readers.parsing.numbers import decimal_mark, has_no_figure, is_number, parse_number
from jeevan.readers.parsing.periods_and_people import (
    Period,
    accepts,
    are_financial_years,
    is_total,
    parse_financial_year,
    parse_period,
)
from jeevan.readers.parsing.units import plain
from jeevan.readers.plan import A_NOTE
from jeevan.readers.reading import FINANCIAL_YEARS


@dataclass
class SeriesTable:
    points: pd.DataFrame
    """series_id, x, y and se, and each one's row and x as written."""
    columns: SeriesColumns
    others: pd.DataFrame
    """The text of the columns that have no role."""
    naming: list[str]
    """Those of them that could name a series."""
    by: list[str]
    labels: list[tuple[str, ...]]
    """Each series' values in the `by` columns, by series_id."""
    longest_period: int
    notes: list[str]


def read_series(
    path: Data, named: dict[str, str], by: list[str], options: Options, half_for_zero: bool = False
) -> SeriesTable:
    """`named` gives the user's heading for any of x, y and se."""
    with opened(path, options) as files:
        if not (sheets := [sheet for each in files if isinstance(each, list) for sheet in each]):
            raise JeevanError(str(files[0]))
        columns = find_series(sheets, named, by, options)
        sheet, at = columns.sheet, columns.at
        check_rows(sheet.label, sheet.length)
        rows, left_out = _data_rows(columns)
    values = [role for role in at if role != "x"]
    try:
        cells = (row.at(at[role]) for row in rows for role in values)
        mark = options.decimal or decimal_mark(cells, sheet.separator, are_counts=False)
    except ValueError as error:
        raise JeevanError(f"{sheet.label}: {error}.") from None
    is_financial = are_financial_years(_periods(rows, at["x"]))
    notes = [FINANCIAL_YEARS] if is_financial else []
    is_financial |= heading(columns.name("x")).name == "financial_year"
    parse_x = partial(_parse_x, mark=mark, is_financial=is_financial)

    series_ids: dict[tuple[str, ...], int] = {}
    is_across = len({row.number for row in rows}) < len(rows)
    points, longest, zeros = [], 1, 0
    for row in rows:
        label = tuple(
            sheet.parse(_parse_label, row.at(n), row.number, name) for name, n in columns.by.items()
        )
        series_id = series_ids.setdefault(label, len(series_ids))
        x, years = sheet.parse(parse_x, row.at(at["x"]), row.number, columns.name("x"))
        longest = max(longest, years)
        written = text_of(row.at(at["x"]))
        point = {"series_id": series_id, "x": x, "row": row.number, "written": written}
        if has_no_figure(row.at(at["y"])):
            left_out[f"no {columns.name('y')}"].append(row.number)
        else:
            for role in values:
                parse = partial(_parse_positive, mark=mark, role=role, half_for_zero=half_for_zero)
                name = written if is_across else columns.name(role)
                point[role] = sheet.parse(parse, row.at(at[role]), row.number, name)
            zeros += half_for_zero and parse_number(row.at(at["y"]), mark) == 0
        points.append(point)
    if not points:
        raise JeevanError(f"{sheet.label}: there are headings, but no rows of data.")
    notes += [f"Read {counted(zeros, 'zero')} as 0.5."] if zeros else []
    for reason, numbers in left_out.items():
        note = sheet.left_out(numbers, reason)
        is_of_years = is_across and reason.startswith("no ")
        notes.append(note.replace("Left out", "Left out some years of") if is_of_years else note)
    notes += _lookalikes(list(series_ids))
    frame = pd.DataFrame(points, columns=["series_id", "x", "y", "se", "row", "written"])
    used = {*at.values(), *columns.by.values()}
    unused = {text_of(x): n for n, x in enumerate(columns.header) if x != "" and n not in used}
    others = pd.DataFrame({x: [text_of(row.at(n)) for row in rows] for x, n in unused.items()})
    naming = [x for x in unused if not (is_number(others[x][0]) or ABOUT_THE_FILE.search(plain(x)))]
    found = list(columns.by), list(series_ids), longest, sheet.notes + notes
    return SeriesTable(frame, columns, others, naming, *found)


def _data_rows(columns: SeriesColumns) -> tuple[list[Row], dict[str, list[int]]]:
    """Without notes and totals, whose numbers come second, by reason."""
    x = columns.at["x"]
    rows = list(columns.sheet.rows_under(columns.header))
    periods = _periods(rows, x)
    singles = sorted({period.year_from for period in periods if period.year_from == period.year_to})
    kept, left_out = [], defaultdict(list)
    for row in rows:
        cells = [row.at(column) for column in columns.at.values()]
        is_unnamed = any(row.at(column) == "" for column in columns.by.values())
        is_note = is_unnamed and not is_number(row.at(columns.at["y"]))
        if is_note or not any(is_number(cell) or _is_period(cell) for cell in cells):
            left_out[A_NOTE].append(row.number)
        elif _is_total(row, x, singles) or (is_unnamed and any(map(is_total, row))):
            left_out["a total"].append(row.number)
        else:
            kept.append(row)
    return kept, left_out


def _is_total(row: Row, x: int, single_years: list[int]) -> bool:
    cell = row.at(x)
    if not _is_period(cell):
        return is_total(cell) or (is_missing(cell) and any(map(is_total, row)))
    # A period whose every year has a row of its own is their sum or their mean.
    start, end = parse_period(cell)
    return end > start and set(range(start, end + 1)) <= set(single_years)


def _periods(rows: list[Row], column: int) -> set[Period]:
    return {parse_period(cell) for cell in {row.at(column) for row in rows} if _is_period(cell)}


def _lookalikes(labels: list[tuple[str, ...]]) -> list[str]:
    first: dict[tuple[str, ...], tuple[str, ...]] = {}
    return [
        f"{', '.join(other)!r} and {', '.join(label)!r} are fitted as two series."
        for label in labels
        if (other := first.setdefault(tuple(map(name_key, label)), label)) != label
    ]


def _parse_label(cell: Cell) -> str:
    if cell == "":
        raise ValueError("is empty")
    return text_of(cell)


def _is_period(cell: Cell) -> bool:
    return accepts(parse_period, cell)


def _parse_x(cell: Cell, mark: str, is_financial: bool) -> tuple[float, int]:
    """A number, or the middle of a period. Also how many years that covers."""
    if _is_period(cell):
        start, end = parse_financial_year(cell) if is_financial else parse_period(cell)
        return (start + end) / 2, end - start + 1
    text = without_footnote(cell)
    number = parse_number(text.removeprefix("-"), mark)
    if number is None:
        raise ValueError("is not a number or a period")
    return -number if text.startswith("-") else number, 1


def _parse_positive(cell: Cell, mark: str, role: str, half_for_zero: bool) -> float:
    number = parse_number(cell, mark)
    if number == 0 and role == "y" and half_for_zero:
        return 0.5
    if not number:
        advice = (
            ". If it is a count, --half-for-zero reads it as 0.5, as NCI's program does. "
            "If it stands for no figure, leave the cell blank"
        )
        raise ValueError("is not above zero, which the log scale needs" + advice * (role == "y"))
    return number
