"""Reads a file, telling its format and its layout from its content."""

import re
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePath

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.assembly.age_tables import assemble_by_age
from jeevan.readers.assembly.child_tables import assemble_by_district
from jeevan.readers.entries import Extract
from jeevan.readers.formats.archives import Member, is_xlsx, starts_with, unpack
from jeevan.readers.formats.delimited_text import text_sheet
from jeevan.readers.formats.frames import Data, frame_sheet
from jeevan.readers.formats.parquet import parquet_sheet
from jeevan.readers.formats.sheets import Sheet, UnknownLayout
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.formats.workbooks import workbook_sheets
from jeevan.readers.layouts.census import read_census
from jeevan.readers.layouts.children_born import read_children
from jeevan.readers.layouts.district_mortality import read_ahs_indicators, read_district_list
from jeevan.readers.layouts.hld import read_hld
from jeevan.readers.layouts.srs import read_life_table_sheet, read_printed_rates
from jeevan.readers.layouts.tidy import read_tidy
from jeevan.readers.layouts.wpp import read_wpp
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.periods_and_people import PERIOD, parse_period
from jeevan.readers.reading import Reading
from jeevan.readers.records.detection import holds_records

Layout = Callable[[Sheet, Options], Extract | None]

# A workbook that has a publisher's own sheet is read for that alone: the rest is workings.
PUBLISHED: list[Layout] = [
    read_hld,
    read_ahs_indicators,
    read_census,
    read_wpp,
    read_life_table_sheet,
]
GENERAL: list[Layout] = [read_children, read_printed_rates, read_tidy, read_district_list]


def read_file(path: Data, options: Options) -> list[Reading]:
    """One reading for each sheet that holds a table, in the file or the archive."""
    if isinstance(path, pd.DataFrame):
        return _read_sheets([frame_sheet(path)], options)
    if holds_records(path):
        raise JeevanError(
            f"{path}: this is a Stata file or survey records, which only `jeevan import` reads."
        )
    with tempfile.TemporaryDirectory(prefix="jeevan-") as scratch:
        readings: list[Reading] = []
        unknown: dict[str, UnknownLayout] = {}
        for member in unpack(path, Path(scratch)):
            try:
                readings += _read_sheets(_chosen(_sheets(member, options), options), options)
            except UnknownLayout as error:
                unknown[member.label] = error
    if not readings:
        raise JeevanError("\n".join(map(str, unknown.values())))
    readings[-1].notes += [f"Left out {error}" for error in unknown.values()]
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


def _read_sheets(sheets: list[Sheet], options: Options) -> list[Reading]:
    extracts = _extracts(sheets, PUBLISHED, options) or _extracts(sheets, GENERAL, options)
    if not extracts:
        raise UnknownLayout(_explain_unknown(sheets))
    read = {extract.sheet.name for extract in extracts}
    if others := [repr(sheet.name) for sheet in sheets if sheet.name not in read and sheet.head]:
        extracts[-1].notes.append(f"Sheets not read: {listed(others)}. Choose one with --sheet.")
    return [_assemble(extract, options) for extract in extracts]


def _sheets(member: Member, options: Options) -> list[Sheet]:
    if starts_with(member.path, b"\xd0\xcf\x11\xe0") or is_xlsx(member.path):
        return workbook_sheets(*member)
    if starts_with(member.path, b"PAR1"):
        return [parquet_sheet(*member)]
    return [text_sheet(*member, options.encoding)]


def _chosen(sheets: list[Sheet], options: Options) -> list[Sheet]:
    if options.sheet is None or not sheets[0].name:
        return sheets
    if chosen := [sheet for sheet in sheets if sheet.name.lower() == options.sheet.lower()]:
        return chosen
    names = listed((repr(sheet.name) for sheet in sheets), most=30)
    raise JeevanError(f"{sheets[0].file}: there is no sheet {options.sheet!r}. There are: {names}.")


def _extracts(sheets: Iterable[Sheet], layouts: list[Layout], options: Options) -> list[Extract]:
    extracts = []
    for sheet in sheets:
        for layout in layouts:
            # Only HLD's reader can pass over most of a file without holding it.
            if layout is not read_hld:
                check_rows(sheet.label, sheet.length)
            if extract := layout(sheet, options):
                extracts.append(extract)
                break
    return extracts


def _assemble(extract: Extract, options: Options) -> Reading:
    if not extract.entries:
        problem = f"{extract.sheet.label}: there are headings, but no rows of data to keep."
        raise JeevanError("\n".join([problem, *extract.account()]))
    # A single year in a name may be when the file was saved. A period is the data's.
    named = re.search(PERIOD + r"(?![-_]\d)", PurePath(extract.sheet.file).name)
    if named and named[2] and not extract.assumed.year:
        with suppress(ValueError):
            extract.assumed = extract.assumed._replace(year=parse_period(named[0]))
    if extract.kind == "mortality":
        return assemble_by_age(extract, options)
    return assemble_by_district(extract, options)


def _explain_unknown(sheets: list[Sheet]) -> str:
    sheet = next((sheet for sheet in sheets if sheet.head), None)
    if sheet is None:
        return f"{sheets[0].file}: the file is empty."
    widest = max(sheet.head, key=lambda row: len(row.filled()))
    return (
        f"{sheet.place(widest.number)}: the layout is not one that jeevan reads. A tidy file has "
        "age, and one of mx, rate_per_1000, deaths and exposure, qx or lx. "
        f"Found: {listed(text_of(cell)[:30] for cell in widest.filled())}."
    )
