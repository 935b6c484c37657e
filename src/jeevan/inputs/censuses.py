"""A file of two censuses and the deaths between them, as checked rows."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import permutations

import pandas as pd

from jeevan.base.errors import JeevanError, SetupError
from jeevan.inputs.files import read_opened
from jeevan.inputs.tables import account_of, tell_account
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.opening import opened
from jeevan.readers.options import CENSUSES, Options
from jeevan.readers.parsing.cells import squashed, text_of
from jeevan.readers.reading import Reading, combine


def years_between(dates: Sequence[object]) -> float:
    def year(text: str) -> float:
        if text.replace(".", "", 1).isdecimal():
            return float(text)
        return date.fromisoformat(text[:10]).toordinal() / 365.2425 + 1

    try:
        first, second = (year(str(each)) for each in dates)
    except ValueError:
        raise SetupError("--dates takes two years or dates, like 2001 or 2001-03-01.") from None
    if not 1 <= second - first <= 25:
        raise SetupError("--dates: the second census must be from 1 to 25 years after the first.")
    return second - first


def census_readings(data: Data, options: Options) -> tuple[list[Reading], list[Reading]]:
    """It is read as a table of counts twice, once with each census for its population."""
    told = dict(options.column)
    others = tuple(pair for pair in options.column if pair[0] not in CENSUSES)
    with opened(data, options) as files:
        sheets = [sheet for each in files if isinstance(each, list) for sheet in each]
        cells = {squashed(x): text_of(x) for sheet in sheets for row in sheet.head for x in row}
        names = [
            told.get(role) or cells.get(squashed(role)) or cells.get(f"pop{n}")
            for n, role in enumerate(CENSUSES, 1)
        ]
        if not (names[0] and names[1]):
            raise JeevanError(
                f"{name_of(data)}: it needs age, population_1, population_2 and deaths. "
                "Name others with --column, like --column population_1=HEADING."
            )
        options = replace(options, exposure_years=1)
        pairs = [(("population", x), ("ignore", y)) for x, y in permutations(map(str, names))]
        readings, again = (
            read_opened(files, replace(options, column=others + x), ["mortality"]) for x in pairs
        )
    return readings, again


def census_rows(data: Data, options: Options) -> pd.DataFrame:
    readings, again = census_readings(data, options)
    rows, second = combine(readings), combine(again)
    if not rows["age"].equals(second["age"]) or rows["deaths"].isna().any():
        raise JeevanError(f"{name_of(data)}: every age needs both populations, and its deaths.")
    is_ours = ("Person-years are", "Columns not used", "Unit:", "Check the unit")
    tell_account([x for x in account_of(readings, rows) if not x.strip().startswith(is_ours)])
    return rows.assign(second=second["exposure"])[~rows["is_superseded"]]
