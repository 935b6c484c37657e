"""Deaths from all causes, taken from a life table, for causes that come with none."""

from collections.abc import Callable

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.layouts.causes import CauseTable, Figure
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.units import stated_multiple, stated_unit
from jeevan.readers.plan import Key
from jeevan.readers.reading import KEY, key_columns

Parser = Callable[[Cell], float | None]
Span = tuple[int, int | None]
"""From one age up to another, or to the end of life."""


def table_for(key: Key, tables: pd.DataFrame, is_alone: bool) -> pd.DataFrame:
    """One table goes with one set of causes, whatever their names."""
    if is_alone and tables["table_id"].nunique() == 1:
        return tables
    wanted = key_columns(key)
    labels = tables[KEY].astype("string").fillna("")
    return tables[(labels == [str(wanted[name] or "") for name in KEY]).all(axis="columns")]


def rate_unit(table: CauseTable) -> float | None:
    return stated_unit(table.heading) or (1 if table.heading.lower().startswith("mx") else None)


def all_deaths(
    table: CauseTable,
    options: Options,
    holds: str,
    life_table: pd.DataFrame,
    parse: Parser,
    ages: Span,
    figure: Figure,
) -> float | None:
    """In the causes' own unit. None where the two cannot be compared: their age groups cross, or
    counts with no people meet a table with no counts."""
    start, end = ages
    if not {start, end} <= {*life_table["age"], None}:
        return None
    rows = life_table[life_table["age"].between(start, end or 999, inclusive="left")]
    has_counts = rows[["deaths", "exposure"]].notna().all(axis=None)
    weights = rows["exposure" if has_counts else "lived"]
    rate = float((rows["rate"] * weights).sum() / weights.sum())
    if holds == "rates":
        if not (per := options.per or rate_unit(table)):
            raise JeevanError(
                f"{table.plan.sheet.label}: nothing says what the causes' rates are per. "
                "Give --per, like --per 100000."
            )
        return rate * per
    if table.people_heading:
        people = table.plan.sheet.parse(parse, figure.people, figure.row, table.people_heading)
        size = (stated_multiple(table.people_heading) or 1) * (options.exposure_years or 1)
        return people and rate * people * size
    return float(rows["deaths"].sum()) if has_counts else None
