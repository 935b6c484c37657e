"""Captions that stand below their tables, where each would be taken for the next one's title."""

import re

from jeevan.readers.formats.sheets import RawRow, Row, Sheet
from jeevan.readers.layouts.heading_row import is_data
from jeevan.readers.layouts.table_titles import read_title
from jeevan.readers.parsing.captions import read_caption
from jeevan.readers.parsing.cells import text_of

NUMBERED = re.compile(r"(?i)(?:table|tab\.|statement|exhibit|fig\.?|figure) ?[A-Z]?\d")
LONGEST_SHEET = 2000


def with_captions_above(sheet: Sheet) -> Sheet:
    """Only if the last table has a caption below it, and the first has no such one above it."""
    if sheet.length > LONGEST_SHEET:
        return sheet
    rows = list(sheet.rows())
    data = [n for n, row in enumerate(rows) if is_data(row)]
    below = [row for row in rows[data[-1] :] if _is_caption(row)] if data else []
    if not below:
        return sheet
    said = read_title(below[0].filled())
    for row in (row for row in rows[: data[0]] if len(row.filled()) == 1):
        title = read_title(row.filled())
        if (title.area and said.area) or NUMBERED.match(text_of(row.filled()[0])):
            return sheet
    moved: list[RawRow] = []
    start = 0
    for n, row in enumerate(rows):
        if n > data[0] and _is_caption(row) and start < len(moved):
            moved.insert(start, (moved[start][0] - 1, row))
            start = len(moved)
        else:
            moved.append((row.number, row))
    return sheet.with_rows(moved.__iter__, "Each caption is read as that of the table above it.")


def _is_caption(row: Row) -> bool:
    if len(row.filled()) != 1:
        return False
    text, said = text_of(row.filled()[0]), read_title(row.filled())
    names_whom = said.area or said.year or said.sex or said.residence
    is_whole = said.area and (said.year or read_caption(text).measure) and text[-1] != "."
    return bool((NUMBERED.match(text) and names_whom) or is_whole)
