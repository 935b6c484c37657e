"""A file's tables as checked rows, with an account of how they were read."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from typing import get_args

import pandas as pd

from jeevan.base.notes import tell
from jeevan.base.wording import counted
from jeevan.inputs.advice import advised
from jeevan.inputs.files import read_opened
from jeevan.readers.formats.frames import Data
from jeevan.readers.formats.sheets import UnknownLayout
from jeevan.readers.opening import opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import heading
from jeevan.readers.plan import Kind
from jeevan.readers.reading import Reading, combine


def read_tables(
    data: Data, options: Options, wanted: Collection[Kind] = get_args(Kind)
) -> list[Reading]:
    people, notes = None, []
    if options.population is not None:
        readings = _populations(options.population, options)
        people = combine(readings).query("~is_superseded")
        notes = [f"With {line.strip()}" for each in readings for line in each.describe()[:2]]
        notes += [note for each in readings for note in each.notes]
        columns = [x for x in options.column if heading(x[0]).name != "exposure"]
        options = replace(options, column=tuple(columns), bare="deaths")
    with opened(data, options) as files:
        readings = advised(partial(read_opened, people=people), files, options, wanted)
    readings[-1].notes += notes
    return readings


def checked_rows(data: Data, options: Options, wanted: Collection[Kind]) -> pd.DataFrame:
    """Also tells how they were read."""
    readings = read_tables(data, options, wanted)
    rows = combine(readings)
    tell_account(account_of(readings, rows))
    return rows


def account_of(readings: list[Reading], rows: pd.DataFrame) -> list[str]:
    """`rows` are the readings combined."""
    lines = [line for reading in readings for line in reading.describe()]
    for file, tables in rows[rows["is_superseded"]].groupby("file", sort=False)["table_id"]:
        lines.append(
            f"Not used: {counted(tables.nunique(), 'table')} in {file}, "
            "since a later version has the same population and period."
        )
    return lines


def tell_account(lines: list[str]) -> None:
    for line in lines:
        is_warning = line.lstrip().startswith(("Left out", "Not used", "Check", "Caveat"))
        tell(line, "warning" if is_warning else "note")


def _populations(data: Data, options: Options) -> list[Reading]:
    """A flag for the ages or a key holds for this file too, if it has such a column."""
    own = tuple(x for x in options.column if heading(x[0]).name == "exposure")
    shared = tuple(x for x in options.column if heading(x[0]).name != "deaths")
    told = replace(
        options,
        bare="exposure",
        year=None,
        stated={},
        measure=None,
        sheet=None,
        where=(),
        exposure_years=None,
        smooth=False,
        registered=False,
    )
    with opened(data, told) as files:
        try:
            return read_opened(files, replace(told, column=shared), ["populations"])
        except UnknownLayout:
            return advised(read_opened, files, replace(told, column=own), ["populations"])
