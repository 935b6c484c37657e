"""Opens a file as sheets, telling its format from its content."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.formats.archives import Member, is_xlsx, starts_with, unpack
from jeevan.readers.formats.delimited_text import text_sheet
from jeevan.readers.formats.frames import Data, frame_sheet
from jeevan.readers.formats.parquet import parquet_sheet
from jeevan.readers.formats.pdf import is_pdf, pdf_sheets
from jeevan.readers.formats.sheets import Sheet, UnknownLayout
from jeevan.readers.formats.statistical import statistical_sheets
from jeevan.readers.formats.workbooks import workbook_sheets
from jeevan.readers.options import Options
from jeevan.readers.records.detection import holds_records

Opened = list[list[Sheet] | UnknownLayout]
"""The sheets of each file in an archive, or why it has none."""


@contextmanager
def opened(path: Data, options: Options) -> Iterator[Opened]:
    if isinstance(path, pd.DataFrame):
        yield [[frame_sheet(path)]]
        return
    if holds_records(path):
        raise JeevanError(f"{path}: these are survey records, which only `jeevan import` reads.")
    with tempfile.TemporaryDirectory(prefix="jeevan-") as scratch, ExitStack() as closing:
        files: Opened = []
        for member in unpack(path, Path(scratch)):
            try:
                files.append(_chosen(_sheets(member, options, closing), options))
            except UnknownLayout as error:
                files.append(error)
        yield files


def _sheets(member: Member, options: Options, closing: ExitStack) -> list[Sheet]:
    if starts_with(member.path, b"\xd0\xcf\x11\xe0") or is_xlsx(member.path):
        return workbook_sheets(*member)
    if starts_with(member.path, b"PAR1"):
        return [parquet_sheet(*member)]
    if is_pdf(member.path):
        return pdf_sheets(*member)
    return statistical_sheets(*member) or [text_sheet(*member, options.encoding, closing)]


def _chosen(sheets: list[Sheet], options: Options) -> list[Sheet]:
    if options.sheet is None or not sheets[0].name:
        return sheets
    if chosen := [sheet for sheet in sheets if sheet.name.lower() == options.sheet.lower()]:
        return chosen
    names = listed((repr(sheet.name) for sheet in sheets), most=30)
    raise JeevanError(f"{sheets[0].file}: there is no sheet {options.sheet!r}. There are: {names}.")
