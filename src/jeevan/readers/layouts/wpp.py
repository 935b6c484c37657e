"""The UN's World Population Prospects: its CSV and xlsx life tables, and its R package's rates."""

import re
from dataclasses import replace
from pathlib import PurePath

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.readers.entries import Extract, Key
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.layouts.heading_row import column_of, with_roles
from jeevan.readers.layouts.reshaping import reshaped
from jeevan.readers.layouts.tidy import read_tidy
from jeevan.readers.options import OTHER_COUNTRIES, Options
from jeevan.readers.parsing.cells import Cell, text_of
from jeevan.readers.parsing.column_headings import AGE, IGNORED
from jeevan.readers.parsing.periods_and_people import Period

LAST_OBSERVED_YEAR = 2023
SEX_IN_FILE_NAME = {"F": "female", "M": "male", "B": "total"}


def read_wpp(sheet: Sheet, options: Options) -> Extract | None:
    extract = _life_tables(sheet, options) or _package_rates(sheet, options)
    if extract is None:
        return None
    observed, projected = [], set()
    for entry in extract.entries:
        if entry.key.year is None:
            observed.append(entry)
            continue
        start, end = entry.key.year
        # 1950-1955 is followed by 1955-1960, so it covers 1950 to 1954.
        period = Period(start, max(start, end - 1))
        entry.key = entry.key._replace(year=period)
        if period.year_to <= LAST_OBSERVED_YEAR:
            observed.append(entry)
        else:
            projected.add(period)
    if projected and not observed:
        extract.caveat = coded("un_projection")
    elif projected:
        extract.entries = observed
        extract.notes.append(
            f"Left out the periods from {min(projected)} on: "
            f"after {LAST_OBSERVED_YEAR} the rates are projections."
        )
    return extract


def _life_tables(sheet: Sheet, options: Options) -> Extract | None:
    needed = [["variant"], ["area", "country"], AGE, ["year"]]
    if not all(column_of(sheet, *names) for names in needed):
        return None
    sheet = _of_the_countries(sheet, options)
    # The ages give the widths, and editions differ in what width they give the open group.
    if width := column_of(sheet, "width"):
        sheet = with_roles(sheet, width[0], {width[1]: IGNORED})
    extract = read_tidy(reshaped(sheet), options)
    return extract and replace(extract, layout="UN WPP life tables")


def _package_rates(sheet: Sheet, options: Options) -> Extract | None:
    if not sheet.row_with(["countrycode"]):
        return None
    head = first_head(sheet)
    if head is None or not all(key.year for key in head.tables):
        return None
    named = re.search(r"mx([FMB])", PurePath(sheet.file).name)
    if not (named or options.sex):
        raise JeevanError(f"{sheet.label}: a UN WPP file does not say its sex. Give --sex.")
    assumed = Key(sex=SEX_IN_FILE_NAME[named[1]] if named else None)
    extract = Extract(_of_the_countries(sheet, options), "UN WPP rates", assumed=assumed)
    CrossReader(extract, replace(options, measure="mx")).read()
    extract.per["mx"] = 1
    return extract


def _of_the_countries(sheet: Sheet, options: Options) -> Sheet:
    """India, unless the user says otherwise or has already cut the file down to other places."""

    def keeps(cell: Cell) -> bool:
        return options.keeps_country(text_of(cell), "India")

    found = column_of(sheet, "area", "country")
    if found is None:
        return sheet
    kept = sheet.keeping(*found, keeps, OTHER_COUNTRIES)
    return kept if options.country or kept.distinct(*found) else sheet
