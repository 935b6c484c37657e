"""Reads a file, telling its format and its layout from its content."""

import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import get_args

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.assembly.age_tables import assemble_by_age
from jeevan.readers.assembly.child_tables import assemble_by_district
from jeevan.readers.formats.archives import Member, is_xlsx, starts_with, unpack
from jeevan.readers.formats.delimited_text import text_sheet
from jeevan.readers.formats.frames import Data, frame_sheet
from jeevan.readers.formats.parquet import parquet_sheet
from jeevan.readers.formats.pdf import is_pdf, pdf_sheets
from jeevan.readers.formats.sheets import Sheet, UnknownLayout
from jeevan.readers.formats.statistical import statistical_sheets
from jeevan.readers.formats.workbooks import workbook_sheets
from jeevan.readers.layouts.proposals import plans_of
from jeevan.readers.options import Options
from jeevan.readers.plan import Kind, Plan
from jeevan.readers.reading import Reading, make_financial_years_single
from jeevan.readers.records.detection import holds_records
from jeevan.readers.sheet_names import tell_apart

Opened = list[list[Sheet] | UnknownLayout]
"""The sheets of each file in an archive, or why it has none."""


def read_file(
    path: Data, options: Options, wanted: Collection[Kind] = get_args(Kind)
) -> list[Reading]:
    """One reading for each sheet with a table of a wanted kind, in the file or the archive."""
    with opened(path, options) as files:
        return read_opened(files, options, wanted)


@contextmanager
def opened(path: Data, options: Options) -> Iterator[Opened]:
    if isinstance(path, pd.DataFrame):
        yield [[frame_sheet(path)]]
        return
    if holds_records(path):
        raise JeevanError(f"{path}: these are survey records, which only `jeevan import` reads.")
    with tempfile.TemporaryDirectory(prefix="jeevan-") as scratch:
        files: Opened = []
        for member in unpack(path, Path(scratch)):
            try:
                files.append(_chosen(_sheets(member, options), options))
            except UnknownLayout as error:
                files.append(error)
        yield files


def read_opened(
    files: Opened, options: Options, wanted: Collection[Kind], people: pd.DataFrame | None = None
) -> list[Reading]:
    plans, unknown = list[Plan](), [each for each in files if isinstance(each, UnknownLayout)]
    for sheets in (each for each in files if isinstance(each, list)):
        try:
            plans += plans_of(sheets, options, wanted)
        except UnknownLayout as error:
            unknown.append(error)
    if not plans:
        raise unknown[0] if len(unknown) == 1 else JeevanError("\n".join(map(str, unknown)))
    readings = [_assembled(plan, options, people) for plan in plans]
    readings[-1].notes += [f"Left out {error}" for error in unknown]
    make_financial_years_single(readings)
    if len(readings) > 1 or options.sheet:
        tell_apart(readings, plans)
    return readings


def _sheets(member: Member, options: Options) -> list[Sheet]:
    if starts_with(member.path, b"\xd0\xcf\x11\xe0") or is_xlsx(member.path):
        return workbook_sheets(*member)
    if starts_with(member.path, b"PAR1"):
        return [parquet_sheet(*member)]
    if is_pdf(member.path):
        return pdf_sheets(*member)
    return statistical_sheets(*member) or [text_sheet(*member, options.encoding)]


def _chosen(sheets: list[Sheet], options: Options) -> list[Sheet]:
    if options.sheet is None or not sheets[0].name:
        return sheets
    if chosen := [sheet for sheet in sheets if sheet.name.lower() == options.sheet.lower()]:
        return chosen
    names = listed((repr(sheet.name) for sheet in sheets), most=30)
    raise JeevanError(f"{sheets[0].file}: there is no sheet {options.sheet!r}. There are: {names}.")


def _assembled(plan: Plan, options: Options, people: pd.DataFrame | None) -> Reading:
    if not plan.blocks:
        problem = f"{plan.sheet.label}: there are headings, but no rows of data to keep."
        raise JeevanError("\n".join([problem, *plan.account()]))
    if plan.kind in ("mortality", "populations"):
        return assemble_by_age(plan, options, people)
    return assemble_by_district(plan, options)
