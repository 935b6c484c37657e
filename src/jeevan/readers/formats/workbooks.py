"""Excel workbooks, old and new."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime
from functools import cache, partial
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.archives import DAMAGED, is_xlsx
from jeevan.readers.formats.sheets import RawRow, Sheet
from jeevan.readers.formats.size_limits import check_cells, check_size

CELL_REFERENCE = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d+)["']""")
# Calamine lays out every cell of a sheet's span, at about 50 bytes each.
MOST_EMPTY_CELLS = 1_000_000


def workbook_sheets(path: Path, label: str) -> list[Sheet]:
    try:
        if is_xlsx(path) and _is_sparse(path, label):
            return _sparse_sheets(path, label)
        # From an open file, so that the format is told by the content and not by the name.
        with path.open("rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
    except (CalamineError, *DAMAGED) as error:
        raise JeevanError(f"{label}: the workbook is damaged or encrypted: {error}.") from None

    @cache
    def cells(name: str) -> list[RawRow]:
        try:
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
        except CalamineError as error:
            raise JeevanError(f"{label}: the sheet {name!r} is damaged: {error}.") from None
        return list(enumerate(rows, 1))

    def raw_rows(name: str) -> Iterator[RawRow]:
        return iter(cells(name))

    return [Sheet(label, partial(raw_rows, name), name) for name in workbook.sheet_names]


def _sparse_sheets(path: Path, label: str) -> list[Sheet]:
    """openpyxl is slower by the cell, and pays nothing for the space up to a stray one."""
    from openpyxl import load_workbook

    sheets = []
    try:
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            for sheet in load_workbook(file, read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()
                rows: list[RawRow] = [
                    (number, [_as_calamine_has_it(value) for value in row])
                    for number, row in enumerate(sheet.iter_rows(values_only=True), 1)
                    if row
                ]
                sheets.append(Sheet(label, rows.__iter__, sheet.title))
    except (KeyError, ValueError, TypeError, SyntaxError) as error:
        raise JeevanError(f"{label}: the workbook is damaged or encrypted: {error}.") from None
    return sheets


def _as_calamine_has_it(value: object) -> object:
    return value.date() if isinstance(value, datetime) else value


def _is_sparse(path: Path, label: str) -> bool:
    """Whether a far-off cell makes a sheet span far more than it holds. Also checks the limits."""
    is_sparse = False
    with zipfile.ZipFile(path) as archive:
        unpacked = sum(entry.file_size for entry in archive.infolist())
        check_size(label, unpacked, path.stat().st_size)
        for entry in archive.infolist():
            letters, rows, cells = {b"A"}, 0, 0
            for match in CELL_REFERENCE.finditer(archive.read(entry)):
                # Formatting alone, as in <c r="XFD9" s="1"/>, takes no room.
                if match.string[match.string.find(b">", match.end()) - 1] != ord("/"):
                    letters.add(match[1])
                    rows, cells = max(rows, int(match[2])), cells + 1
            span = rows * max(map(_column_number, letters))
            check_cells(label, span)
            is_sparse |= span > max(MOST_EMPTY_CELLS, 10 * cells)
    return is_sparse


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
