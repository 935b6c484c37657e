"""Rates and life tables as the SRS reports print them."""

import re
from contextlib import suppress

from jeevan.base.errors import JeevanError
from jeevan.readers.entries import Extract, Key
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.layouts.cross_table_headings import UNNAMED
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.numbers import parse_number

NOT_RATES = re.compile(r"deaths|population|expect|probabilit|surviv|qx", re.IGNORECASE)
RATES = re.compile(r"rate|asdr|\bper\b", re.IGNORECASE)


def read_life_table_sheet(sheet: Sheet, options: Options) -> Extract | None:
    head = first_head(sheet)
    if head is None or sum({"qx", "lx"} <= table.keys() for table in head.tables.values()) < 2:
        return None
    extract = Extract(sheet, "SRS life-table sheet", per={"qx": 1})
    CrossReader(extract, {}).read()
    return extract


def read_printed_rates(sheet: Sheet, options: Options) -> Extract | None:
    head = first_head(sheet)
    # One column with no population in its heading is a tidy file, or nothing that we know.
    if head is None or list(head.tables) == [Key()]:
        return None
    named = {measure for table in head.tables.values() for measure in table}
    is_unnamed = UNNAMED in named
    if is_unnamed and len(named) > 1:
        return None
    extract = Extract(sheet, "rates as SRS prints them" if is_unnamed else "a cross-table by age")
    reader = CrossReader(extract, {UNNAMED: "mx"})
    reader.read()
    measures = {name for entry in extract.entries for name in entry.cells}
    if "mx" in measures:
        extract.per["mx"] = reader.per or (1000 if is_unnamed else None)
    if "qx" in measures:
        extract.per["qx"] = 1
    if is_unnamed and not _look_like_rates(extract):
        raise JeevanError(
            f"{sheet.place(extract.entries[0].row)}: these values do not look like death rates. "
            "Name what they are in a row of headings: mx, deaths, population, qx or lx."
        )
    return extract


def _look_like_rates(extract: Extract) -> bool:
    """Read per 1,000, a table of ex or of deaths would give a plausible and wrong answer."""
    first = extract.entries[0]
    above = [row for row in extract.sheet.head if row.number < first.row]
    titles = " ".join(text_of(cell) for row in above for cell in row)
    if NOT_RATES.search(titles) and not RATES.search(titles):
        return False
    young, old = [], []
    for entry in extract.entries:
        with suppress(ValueError):
            value = parse_number(text_of(entry.cells.get("mx", "")).replace(",", "."), "point")
            if value is not None and 10 <= entry.age.start < 30:
                young.append(value)
            elif value is not None and entry.age.start >= 60:
                old.append(value)
    return not (young and old) or sum(old) / len(old) >= sum(young) / len(young)
