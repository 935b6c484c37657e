"""Death rates from the UN's World Population Prospects, as its R data package has them."""

import re
from pathlib import PurePath

from jeevan.base.errors import JeevanError
from jeevan.readers.entries import Extract, Key
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.layouts.cross_table_headings import UNNAMED
from jeevan.readers.options import OTHER_COUNTRIES, Options
from jeevan.readers.parsing.periods_and_people import Period

LAST_OBSERVED_YEAR = 2023
SEX_IN_FILE_NAME = {"F": "female", "M": "male", "B": "total"}


def read_wpp(sheet: Sheet, options: Options) -> Extract | None:
    if not sheet.row_with(["countrycode"]):
        return None
    head = first_head(sheet)
    if head is None or not all(key.year for key in head.tables):
        return None
    named = re.search(r"mx([FMB])", PurePath(sheet.file).name)
    if not (named or options.sex):
        raise JeevanError(f"{sheet.label}: a UN WPP file does not say its sex. Give --sex.")
    assumed = Key(sex=SEX_IN_FILE_NAME[named[1]] if named else None)
    extract = Extract(sheet, "UN WPP rates", per={"mx": 1}, assumed=assumed)

    def reason_to_leave_out(key: Key) -> str | None:
        return None if options.keeps_country(key.area or "", "India") else OTHER_COUNTRIES

    CrossReader(extract, {UNNAMED: "mx"}, reason_to_leave_out).read()
    entries, projected = [], set()
    for entry in extract.entries:
        start, end = entry.key.year or (0, 0)
        # 1950-1955 is followed by 1955-1960, so it covers 1950 to 1954.
        period = Period(start, max(start, end - 1))
        entry.key = entry.key._replace(year=period)
        if period.year_to <= LAST_OBSERVED_YEAR:
            entries.append(entry)
        else:
            projected.add(period)
    extract.entries = entries
    if projected:
        extract.notes.append(
            f"Left out the periods from {min(projected)} on: "
            f"after {LAST_OBSERVED_YEAR} the rates are projections."
        )
    return extract
