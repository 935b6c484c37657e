"""Reads a file, telling its format and its layout from its content."""

import re
import tempfile
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePath
from typing import TypeVar, get_args

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.wording import counted, listed
from jeevan.readers.assembly.age_tables import assemble_by_age
from jeevan.readers.assembly.child_tables import assemble_by_district
from jeevan.readers.assembly.plain_tables import assemble_by_column
from jeevan.readers.entries import Extract, Kind
from jeevan.readers.formats.archives import Member, is_xlsx, starts_with, unpack
from jeevan.readers.formats.delimited_text import text_sheet
from jeevan.readers.formats.frames import Data, frame_sheet
from jeevan.readers.formats.parquet import parquet_sheet
from jeevan.readers.formats.pdf import is_pdf, pdf_sheets
from jeevan.readers.formats.sheets import NotPlain, Sheet, UnknownLayout
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.formats.workbooks import workbook_sheets
from jeevan.readers.layouts.advice import explain
from jeevan.readers.layouts.census import read_census
from jeevan.readers.layouts.children_born import read_children
from jeevan.readers.layouts.district_mortality import read_ahs_indicators, read_district_list
from jeevan.readers.layouts.hld import read_hld
from jeevan.readers.layouts.report_pages import one_report
from jeevan.readers.layouts.reshaping import reshaped
from jeevan.readers.layouts.srs import read_life_table_sheet, read_printed_rates
from jeevan.readers.layouts.srs_titles import areas_called_srs
from jeevan.readers.layouts.tidy import read_tidy
from jeevan.readers.layouts.told_columns import as_told, of_the_countries
from jeevan.readers.layouts.wpp import read_wpp
from jeevan.readers.options import Options
from jeevan.readers.parsing.periods_and_people import PERIOD, parse_period
from jeevan.readers.reading import Reading, make_financial_years_single
from jeevan.readers.records.detection import holds_records

T = TypeVar("T")
Layout = Callable[[Sheet, Options], Extract | None]

# These can pass over most of a file without holding it, so it may have any number of rows.
WORLDWIDE: list[Layout] = [read_hld, read_wpp]
# A workbook that has a publisher's own sheet is read for that alone: the rest is workings.
PUBLISHED: list[Layout] = [read_ahs_indicators, read_census, read_life_table_sheet]
GENERAL: list[Layout] = [read_children, read_printed_rates, read_tidy, read_district_list]
FEWEST_ROWS_BY_COLUMN = 2000
COMMANDS = {
    **{"mortality": "life-table", "populations": "import"},
    **dict.fromkeys(["districts", "children"], "districts"),
}


def read_file(
    path: Data, options: Options, wanted: Collection[Kind] = get_args(Kind)
) -> list[Reading]:
    """One reading for each sheet with a table of a wanted kind, in the file or the archive."""
    if isinstance(path, pd.DataFrame):
        readings = _read_sheets([frame_sheet(path)], options, wanted)
    elif holds_records(path):
        raise JeevanError(
            f"{path}: this is a Stata file or survey records, which only `jeevan import` reads."
        )
    else:
        readings = _read_members(path, options, wanted)
    make_financial_years_single(readings)
    return readings


@contextmanager
def open_sheets(path: Data, options: Options) -> Iterator[list[Sheet]]:
    """Every sheet of the file or the archive, whatever its layout."""
    if isinstance(path, pd.DataFrame):
        yield [frame_sheet(path)]
        return
    with tempfile.TemporaryDirectory(prefix="jeevan-") as scratch:
        members = unpack(path, Path(scratch))
        yield [sheet for member in members for sheet in _chosen(_sheets(member, options), options)]


def _read_members(path: Path, options: Options, wanted: Collection[Kind]) -> list[Reading]:
    with tempfile.TemporaryDirectory(prefix="jeevan-") as scratch:
        readings: list[Reading] = []
        unknown: list[UnknownLayout] = []
        for member in unpack(path, Path(scratch)):
            try:
                sheets = _chosen(_sheets(member, options), options)
                readings += _read_sheets(sheets, options, wanted)
            except UnknownLayout as error:
                unknown.append(error)
    if not readings:
        raise JeevanError("\n".join(map(str, unknown)))
    readings[-1].notes += [f"Left out {error}" for error in unknown]
    return readings


def _read_sheets(sheets: list[Sheet], options: Options, wanted: Collection[Kind]) -> list[Reading]:
    if sheets[0].by_column and sheets[0].length > FEWEST_ROWS_BY_COLUMN:
        with suppress(NotPlain, JeevanError, duckdb.Error):
            [extract] = _extracts([sheets[0].sample()], options, wanted)
            return [assemble_by_column(_dated_by_name(extract), options)]
    return [_assemble(extract, options) for extract in _extracts(sheets, options, wanted)]


def _extracts(sheets: list[Sheet], options: Options, wanted: Collection[Kind]) -> list[Extract]:
    refusals: list[UnknownLayout] = []

    def each(step: Callable[[Sheet], T | None], given: list[Sheet]) -> list[T]:
        found = []
        for sheet in given:
            try:
                found.append(step(sheet))
            except UnknownLayout as error:
                refusals.append(error)
        return [result for result in found if result]

    if not (filled := [sheet for sheet in sheets if sheet.head]):
        raise UnknownLayout(f"{sheets[0].file}: the file is empty.")
    told = each(lambda sheet: as_told(sheet, options), filled)
    extracts = each(lambda sheet: _published(sheet, options), told)
    if not extracts:
        told = each(lambda sheet: reshaped(of_the_countries(sheet, options)), told)
        extracts = each(lambda sheet: _first(GENERAL, sheet, options), told)
    usable = [extract for extract in extracts if extract.kind in wanted]
    if not usable:
        raise _refusal(told, extracts, refusals, wanted)
    for extract in usable:
        extract.called_srs = areas_called_srs(extract)
    if sheets[0].pages:
        return one_report(usable, sheets)

    if any(extract.entries and not extract.caveat for extract in usable):
        usable = [extract for extract in usable if not extract.caveat]
    read = {extract.sheet.name for extract in usable}
    if others := [repr(sheet.name) for sheet in filled if sheet.name not in read]:
        usable[-1].notes.append(f"Sheets not read: {listed(others)}. Choose one with --sheet.")
    usable[-1].notes += [f"Left out {error}" for error in refusals]
    return usable


def _sheets(member: Member, options: Options) -> list[Sheet]:
    if starts_with(member.path, b"\xd0\xcf\x11\xe0") or is_xlsx(member.path):
        return workbook_sheets(*member)
    if starts_with(member.path, b"PAR1"):
        return [parquet_sheet(*member)]
    if is_pdf(member.path):
        return pdf_sheets(*member)
    return [text_sheet(*member, options.encoding)]


def _chosen(sheets: list[Sheet], options: Options) -> list[Sheet]:
    if options.sheet is None or not sheets[0].name:
        return sheets
    if chosen := [sheet for sheet in sheets if sheet.name.lower() == options.sheet.lower()]:
        return chosen
    names = listed((repr(sheet.name) for sheet in sheets), most=30)
    raise JeevanError(f"{sheets[0].file}: there is no sheet {options.sheet!r}. There are: {names}.")


def _published(sheet: Sheet, options: Options) -> Extract | None:
    if extract := _first(WORLDWIDE, sheet, options):
        return extract
    if not options.country:
        check_rows(sheet.label, sheet.length)
    return _first(PUBLISHED, sheet, options)


def _first(layouts: list[Layout], sheet: Sheet, options: Options) -> Extract | None:
    return next((found for layout in layouts if (found := layout(sheet, options))), None)


def _assemble(extract: Extract, options: Options) -> Reading:
    if not extract.entries:
        problem = f"{extract.sheet.label}: there are headings, but no rows of data to keep."
        raise JeevanError("\n".join([problem, *extract.account()]))
    is_by_age = extract.kind in ("mortality", "populations")
    assemble = assemble_by_age if is_by_age else assemble_by_district
    return assemble(_dated_by_name(extract), options)


def _dated_by_name(extract: Extract) -> Extract:
    """A single year in a name may be when the file was saved. A period is the data's."""
    named = re.search(PERIOD + r"(?![-_]\d)", PurePath(extract.sheet.file).name)
    if named and named[2] and not extract.assumed.year:
        with suppress(ValueError):
            extract.assumed = extract.assumed._replace(year=parse_period(named[0]))
    return extract


def _refusal(
    sheets: list[Sheet],
    extracts: list[Extract],
    refusals: list[UnknownLayout],
    wanted: Collection[Kind],
) -> UnknownLayout:
    if extracts:
        extract = extracts[0]
        lacking = "mortality by age" if "mortality" in wanted else "districts' infant mortality"
        holds = f"{extract.sheet.label}: it holds {extract.layout}, and no {lacking}."
        # A column that was not recognised may be the one that is wanted.
        is_open = extract.header and extract.kind == "populations"
        advice = f"\n{explain(extract.sheet, wanted)}" if is_open else ""
        return UnknownLayout(f"{holds} `jeevan {COMMANDS[extract.kind]}` reads it.{advice}")
    if sheets and sheets[0].pages:
        pages = sum(len(sheet.pages) for sheet in sheets)
        example = f"\n{refusals[0]}" if refusals else ""
        return UnknownLayout(
            f"{sheets[0].file}: no life table or death rates by age were found in its "
            f"{counted(pages, 'page')}.{example}"
        )
    if refusals:
        return refusals[0]
    return UnknownLayout(explain(max(sheets, key=lambda sheet: len(sheet.head)), wanted))
