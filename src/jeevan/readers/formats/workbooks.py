"""Excel workbooks, old and new."""

import re
import zipfile
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.archives import DAMAGED, is_xlsx
from jeevan.readers.formats.sheets import RawRow, Sheet
from jeevan.readers.formats.size_limits import WORKBOOK_SIZE, check_cells, check_size

CELL_REFERENCE = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d+)["']""")


def workbook_sheets(path: Path, label: str) -> list[Sheet]:
    try:
        if is_xlsx(path):
            _check_xlsx(path, label)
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


def _check_xlsx(path: Path, label: str) -> None:
    """A sheet is loaded as a full grid, so one far-off cell could take all the memory."""
    with zipfile.ZipFile(path) as archive:
        unpacked = sum(entry.file_size for entry in archive.infolist())
        check_size(label, unpacked, path.stat().st_size, WORKBOOK_SIZE)
        for entry in archive.infolist():
            letters, rows = {b"A"}, 0
            for match in CELL_REFERENCE.finditer(archive.read(entry)):
                # Formatting alone, as in <c r="XFD9" s="1"/>, takes no room.
                if match.string[match.string.find(b">", match.end()) - 1] != ord("/"):
                    letters.add(match[1])
                    rows = max(rows, int(match[2]))
            check_cells(label, rows * max(map(_column_number, letters)))


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
