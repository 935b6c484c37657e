"""The two tables of one file that a decomposition compares."""

import csv
from collections.abc import Callable, Collection
from dataclasses import replace

import pandas as pd

from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.lookups import known_area
from jeevan.inputs.tables import checked_rows
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import heading
from jeevan.readers.parsing.periods_and_people import parse_period, parse_residence, parse_sex
from jeevan.readers.plan import Kind

KEY_PARTS = ["area", "sex", "residence", "year", "subgroup"]


def rows_between(
    data: Data, between: str, options: Options, wanted: Collection[Kind]
) -> list[pd.DataFrame]:
    """`between` is HEADING=A,B. The heading is a part of the key, or any column of the file."""
    name, _, listed = (text.strip() for text in between.partition("="))
    values = next(csv.reader([listed], skipinitialspace=True), [])
    if not name or len(set(values)) != 2 or len(values) != 2 or not all(values):
        raise SetupError(f"--between: {between!r} is not HEADING=A,B, like sex=male,female.")
    part, refusal = heading(name).name, None
    if part in KEY_PARTS:
        try:
            rows = checked_rows(data, options, wanted)
            return [_chosen(rows, str(part), value, name_of(data)) for value in values]
        except JeevanError as error:
            refusal = error
    try:
        told = (replace(options, where=(*options.where, (name, value))) for value in values)
        return [checked_rows(data, each, wanted) for each in told]
    except JeevanError as error:
        raise refusal or error from None


def _chosen(rows: pd.DataFrame, part: str, value: str, file: str) -> pd.DataFrame:
    try:
        if part == "year":
            start, end = parse_period(value)
            is_wanted = (rows["year_from"] == start) & (rows["year_to"] == end)
        else:
            parsers: dict[str, Callable[[str], str | None]] = {
                "sex": parse_sex,
                "residence": parse_residence,
                "area": known_area,
            }
            spelling = parsers.get(part, str)(value) or value
            is_wanted = rows[part].astype("string").str.lower() == spelling.lower()
    except ValueError as error:
        raise SetupError(f"--between: {value!r} {error}.") from None
    if not is_wanted.any():
        raise JeevanError(f"{file}: --between: no table has the {part} {value!r}.")
    return rows[is_wanted.fillna(False)]
