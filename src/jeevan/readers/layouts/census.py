"""Census tables C-13 (single years) and C-14 (five-year groups)."""

import re

from jeevan.readers.entries import Extract, Key
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.layouts.cross_table_headings import UNNAMED
from jeevan.readers.options import Options
from jeevan.readers.parsing.periods_and_people import Period

AREA = re.compile(r"(?:(State|District)\s*-\s*)?(.*?)\s*(?:\(\d+\)|\s\d+)?", re.IGNORECASE)


def read_census(sheet: Sheet, options: Options) -> Extract | None:
    if not sheet.row_with(["table", "areaname"]) or first_head(sheet) is None:
        return None
    # The tables do not give their year.
    extract = Extract(sheet, "census populations", assumed=Key(year=Period(2011, 2011)))
    CrossReader(extract, {UNNAMED: "exposure"}).read()
    state = None
    for entry in extract.entries:
        if match := AREA.fullmatch(entry.key.area or ""):
            if (match[1] or "").lower() == "district":
                entry.key = entry.key._replace(area=state, district=match[2])
            else:
                state = match[2]
                entry.key = entry.key._replace(area=state)
    return extract
