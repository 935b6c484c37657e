"""The UN's World Population Prospects: its CSV and xlsx life tables, and its R package's rates."""

import re
from dataclasses import replace
from pathlib import PurePath

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.layouts.heading_row import column_of, with_roles
from jeevan.readers.layouts.reshaping import of_all_causes, reshaped
from jeevan.readers.layouts.tidy import read_tidy
from jeevan.readers.options import OTHER_COUNTRIES, Options
from jeevan.readers.parsing.cells import Cell, text_of
from jeevan.readers.parsing.column_headings import AGE, IGNORED
from jeevan.readers.parsing.periods_and_people import Period
from jeevan.readers.plan import Key, Plan

LAST_OBSERVED_YEAR = 2023
SEX_IN_FILE_NAME = {"F": "female", "M": "male", "B": "total"}


def read_wpp(sheet: Sheet, options: Options) -> Plan | None:
    plan = _life_tables(sheet, options) or _package_rates(sheet, options)
    if plan is None:
        return None

    def dated(key: Key) -> Key:
        # 1950-1955 is followed by 1955-1960, so it covers 1950 to 1954.
        year = key.year and Period(key.year[0], max(key.year[0], key.year[1] - 1))
        return key._replace(year=year, caveat="")

    plan.rekey(dated)
    years = {key.year for key, _ in plan.titled_keys()}
    projected = {year for year in years if year and year.year_to > LAST_OBSERVED_YEAR}
    if projected and projected == years:
        plan.caveat = coded("un_projection")
    elif projected:
        plan.keep(lambda key: key.year not in projected)
        plan.notes.append(
            f"Left out the periods from {min(projected)} on: "
            f"after {LAST_OBSERVED_YEAR} the rates are projections."
        )
    return plan


def _life_tables(sheet: Sheet, options: Options) -> Plan | None:
    needed = [["variant"], ["area", "country"], AGE, ["year"]]
    if not all(column_of(sheet, *names) for names in needed):
        return None
    sheet = _of_the_countries(sheet, options)
    # The ages give the widths, and editions differ in what width they give the open group.
    if width := column_of(sheet, "width"):
        sheet = with_roles(sheet, width[0], {width[1]: IGNORED})
    plan = read_tidy(of_all_causes(reshaped(sheet)), options)
    return plan and replace(plan, layout="UN WPP life tables")


def _package_rates(sheet: Sheet, options: Options) -> Plan | None:
    if not sheet.row_with(["countrycode"]):
        return None
    head = first_head(sheet)
    if head is None or not all(key.year for key in head.tables):
        return None
    named = re.search(r"mx([FMB])", PurePath(sheet.file).name)
    if not (named or options.sex):
        raise JeevanError(f"{sheet.label}: a UN WPP file does not say its sex. Give --sex.")
    assumed = Key(sex=SEX_IN_FILE_NAME[named[1]] if named else None)
    plan = Plan(_of_the_countries(sheet, options), "UN WPP rates", assumed=assumed)
    CrossReader(plan, replace(options, measure="mx", per=options.per or 1)).read()
    return plan


def _of_the_countries(sheet: Sheet, options: Options) -> Sheet:
    """India, unless the user says otherwise or has already cut the file down to other places."""

    def keeps(cell: Cell) -> bool:
        return options.keeps_country(text_of(cell), "India")

    found = column_of(sheet, "area", "country")
    if found is None:
        return sheet
    kept = sheet.keeping(*found, keeps, OTHER_COUNTRIES)
    return kept if options.country or kept.distinct(*found) else sheet
