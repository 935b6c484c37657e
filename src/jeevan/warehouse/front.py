"""The front tables and their functions, for those who write no SQL."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.wording import listed
from jeevan.warehouse.marts import OUT_OF_DATE
from jeevan.warehouse.query import open_warehouse

TABLES = "select table_name from duckdb_tables() where schema_name = 'main' order by all"


def front_table(name: str, wanted: Mapping[str, list[object]]) -> pd.DataFrame:
    """The rows that have one of the wanted values in each of those columns."""
    with open_warehouse() as warehouse:
        if not (names := [each for (each,) in warehouse.sql(TABLES).fetchall()]):
            raise JeevanError(OUT_OF_DATE)
        _check_among("table", name, names)
        rows: pd.DataFrame = warehouse.table(f"main.{name}").df()
    is_wanted = pd.Series(True, rows.index)
    for column, values in wanted.items():
        _check_among(f"column of {name}", column, rows.columns)
        for text in (value for value in values if isinstance(value, str)):
            # A misspelt name would otherwise pass for one that has no figure.
            _check_among(f"{column} in {name}", text, rows[column].dropna().unique())
        is_wanted &= rows[column].isin(values)
    return rows[is_wanted].reset_index(drop=True)


def front_function(name: str, places: list[str], options: Mapping[str, object]) -> pd.DataFrame:
    """A table function's rows. An option that is None keeps its default."""
    given = {key: value for key, value in options.items() if value is not None}
    arguments = ", ".join(["?"] * len(places) + [f"{key} := ?" for key in given])
    with open_warehouse() as warehouse:
        try:
            values = [*places, *given.values()]
            rows: pd.DataFrame = warehouse.execute(f"from {name}({arguments})", values).df()
        except duckdb.CatalogException:
            raise JeevanError(OUT_OF_DATE) from None
        except duckdb.Error as error:
            raise SetupError(str(error).removeprefix("Invalid Input Error: ")) from None
    return rows


def _check_among(what: str, name: str, known: Iterable[object]) -> None:
    if name not in (names := [each for each in known if isinstance(each, str)]):
        near = [each for each in names if each.lower().startswith(name.lower())]
        near = near or get_close_matches(name, names)
        hint = f"Did you mean {listed(near, 5)}?" if near else f"There are: {listed(names, 12)}."
        raise SetupError(f"there is no {what} named {name!r}. {hint if names else ''}".strip())
