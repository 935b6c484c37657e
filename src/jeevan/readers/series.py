"""Any columns of a table, named by the user, as series of x and y."""

from dataclasses import dataclass
from functools import partial

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import name_key
from jeevan.base.wording import counted, listed
from jeevan.readers.files import open_sheets
from jeevan.readers.formats.frames import Data
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import Cell, is_missing, text_of, without_footnote
from jeevan.readers.parsing.numbers import decimal_mark, is_number, parse_number
from jeevan.readers.parsing.periods_and_people import parse_period


@dataclass
class SeriesTable:
    points: pd.DataFrame
    """series_id, x, y and se."""
    labels: list[tuple[str, ...]]
    """Each series' values in the `by` columns, by series_id."""
    longest_period: int
    notes: list[str]


def read_series(
    path: Data, columns: dict[str, str], by: list[str], options: Options
) -> SeriesTable:
    """`columns` gives the user's heading for x, y and perhaps se."""
    with open_sheets(path, options) as sheets:
        sheet, header = _find(sheets, [*columns.values(), *by])
        check_rows(sheet.label, sheet.length)
        at = {name: _column(sheet, header, name) for name in [*columns.values(), *by]}
        rows = list(sheet.rows_under(header))
    values = [name for role, name in columns.items() if role != "x"]
    try:
        cells = (row.at(at[name]) for row in rows for name in values)
        mark = options.decimal or decimal_mark(cells, sheet.separator, are_counts=False)
    except ValueError as error:
        raise JeevanError(f"{sheet.label}: {error}.") from None

    series_ids: dict[tuple[str, ...], int] = {}
    seen: dict[tuple[int, float], int] = {}
    points, blank, notes_rows, longest = [], [], [], 1
    for row in rows:
        cell = {role: row.at(at[name]) for role, name in columns.items()}
        if not any(is_number(c) or _is_period(c) for c in cell.values()):
            notes_rows.append(row.number)
            continue
        series_id = series_ids.setdefault(
            tuple(sheet.parse(_parse_label, row.at(at[n]), row.number, n) for n in by),
            len(series_ids),
        )
        x, years = sheet.parse(partial(_parse_x, mark=mark), cell["x"], row.number, columns["x"])
        longest = max(longest, years)
        if (first := seen.setdefault((series_id, x), row.number)) != row.number:
            raise JeevanError(
                f"{sheet.place(row.number, columns['x'])}: {text_of(cell['x'])} is a duplicate of "
                f"row {first}. If the file has several series, name their column with --by."
            )
        point = {"series_id": series_id, "x": x}
        if is_missing(cell["y"]):
            blank.append(row.number)
        else:
            for role in columns.keys() - {"x"}:
                parse = partial(_parse_positive, mark=mark)
                point[role] = sheet.parse(parse, cell[role], row.number, columns[role])
        points.append(point)
    if not points:
        raise JeevanError(f"{sheet.label}: there are headings, but no rows of data.")
    notes = sheet.notes + [
        f"Left out {counted(len(numbers), 'row')} ({listed(numbers, 5)}): {reason}."
        for numbers, reason in [(blank, f"no {columns['y']}"), (notes_rows, "a title or a note")]
        if numbers
    ]
    notes += _lookalikes(list(series_ids))
    frame = pd.DataFrame(points, columns=["series_id", "x", "y", "se"])
    return SeriesTable(frame, list(series_ids), longest, notes)


def _lookalikes(labels: list[tuple[str, ...]]) -> list[str]:
    first: dict[tuple[str, ...], tuple[str, ...]] = {}
    return [
        f"{', '.join(other)!r} and {', '.join(label)!r} are fitted as two series."
        for label in labels
        if (other := first.setdefault(tuple(map(name_key, label)), label)) != label
    ]


def _find(sheets: list[Sheet], names: list[str]) -> tuple[Sheet, Row]:
    wanted = {name.lower() for name in names}
    rows = [(sheet, row) for sheet in sheets for row in sheet.head]
    if not rows:
        raise JeevanError(f"{sheets[0].file}: the file is empty.")
    sheet, header = max(
        rows, key=lambda pair: (len(wanted & _names(pair[1])), len(pair[1].filled()))
    )
    if missing := [name for name in names if name.lower() not in _names(header)]:
        raise JeevanError(
            f"{sheet.place(header.number)}: there is no column {missing[0]!r}. "
            f"Found: {listed(map(text_of, header.filled()), 20)}."
        )
    if len({other.label for other, row in rows if wanted <= _names(row)}) > 1:
        raise JeevanError(f"{sheet.file}: several tables have these columns. Choose with --sheet.")
    return sheet, header


def _names(row: Row) -> set[str]:
    return {text_of(cell).lower() for cell in row}


def _column(sheet: Sheet, header: Row, name: str) -> int:
    found = [n for n, cell in enumerate(header) if text_of(cell) == name] or [
        n for n, cell in enumerate(header) if text_of(cell).lower() == name.lower()
    ]
    if len(found) > 1:
        raise JeevanError(f"{sheet.place(header.number)}: two columns are named {name!r}.")
    return found[0]


def _parse_label(cell: Cell) -> str:
    if cell == "":
        raise ValueError("is empty")
    return text_of(cell)


def _is_period(cell: Cell) -> bool:
    try:
        parse_period(cell)
    except ValueError:
        return False
    return True


def _parse_x(cell: Cell, mark: str) -> tuple[float, int]:
    """A number, or the middle of a period. Also how many years that covers."""
    if _is_period(cell):
        start, end = parse_period(cell)
        return (start + end) / 2, end - start + 1
    text = without_footnote(cell)
    number = parse_number(text.removeprefix("-"), mark)
    if number is None:
        raise ValueError("is not a number or a period")
    return -number if text.startswith("-") else number, 1


def _parse_positive(cell: Cell, mark: str) -> float:
    if not (number := parse_number(cell, mark)):
        raise ValueError("is not above zero, which the log scale needs")
    return number
