"""What the reader of a survey file is, and the records that it makes."""

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

from jeevan.readers.records.decoding import Decoder

# One row per resident, death or birth. Times are in months, with January 1900 from 1 to 2.
RECORD_TYPES = {
    **dict.fromkeys(["survey", "record", "area", "residence", "sex"], "varchar"),
    **dict.fromkeys(["caste", "religion", "wealth"], "varchar"),
    **dict.fromkeys(["stratum", "cluster"], "bigint"),
    **dict.fromkeys(["weight", "interview"], "double"),
    # The months before the interview that deaths are taken from, where the survey fixes them.
    "window_months": "integer",
    # At the interview for a resident, and otherwise at death.
    "age": "integer",
    "age_unit": "varchar",
    **dict.fromkeys(["born", "died_year", "died_month"], "integer"),
}


@dataclass(frozen=True)
class Layout:
    name: str
    signature: frozenset[str]
    """Variables that no other layout has together. One that ends in _ has a column per slot."""
    required: frozenset[str]
    optional: frozenset[str]
    read: Callable[[Decoder], pd.DataFrame]
    is_untidy: bool = False
    """For files known to hold repeated and broken rows, which are left out and counted."""
    mask: str | None = None
    """A column that differs in every row, even in a repeated one."""


def variable(column: str) -> str:
    """hv105_ for hv105_01."""
    stem, mark, slot = column.rpartition("_")
    return stem + mark if mark and slot.isdecimal() else column


def first_month(year: int) -> int:
    return (year - 1900) * 12 + 1
