"""Periods, sexes and residences as people write them. Each parser raises ValueError."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from jeevan.readers.parsing.cells import Cell, is_missing, squashed, text_of, without_footnote

TOTALS = dict.fromkeys(["total", "t", "all", "both", "combined", "overall"], "total")
SEXES = {
    **TOTALS,
    **dict.fromkeys(["person", "persons", "p", "b", "bothsexes", "allpersons"], "total"),
    **dict.fromkeys(["male", "males", "m", "men"], "male"),
    **dict.fromkeys(["female", "females", "f", "women"], "female"),
}
RESIDENCES = {**TOTALS, "rural": "rural", "r": "rural", "urban": "urban", "u": "urban"}

PERIOD = r"(?<!\d)((?:1[89]|2[01])\d\d)(?:\s*(?:-|/|_|to)\s*(\d{4}|\d\d))?(?!\d)"
LONGEST_PERIOD = 30


class Period(NamedTuple):
    year_from: int
    year_to: int

    def __str__(self) -> str:
        return "-".join(str(year) for year in dict.fromkeys(self))


def parse_name(cell: Cell) -> str:
    if is_missing(cell):
        raise ValueError("is not a name")
    return without_footnote(cell)


@lru_cache(maxsize=1024)
def parse_period(cell: Cell) -> Period:
    match = re.fullmatch(PERIOD + r"(?:[.,]0+)?", without_footnote(cell))
    if match:
        start, end = int(match[1]), match[2] or match[1]
        # 1998-02 ends in 2002.
        stop = int(end) if len(end) == 4 else start + (int(end) - start) % 100
        if 0 <= stop - start < LONGEST_PERIOD:
            return Period(start, stop)
    raise ValueError("is not a year or a period like 2011-15")


@lru_cache(maxsize=1024)
def parse_sex(cell: Cell) -> str:
    return _one_of(SEXES, cell, "total, male or female")


def parse_coded_sex(cell: Cell) -> str:
    """For layouts whose codes are known."""
    return {"1": "male", "2": "female"}.get(text_of(cell).removesuffix(".0")) or parse_sex(cell)


def parse_code(cell: Cell) -> float:
    """A number that names something, such as a level. It has no digit grouping."""
    if not re.fullmatch(r"\d+(?:[.,]\d+)?", text_of(cell)):
        raise ValueError("is not a number")
    return float(text_of(cell).replace(",", "."))


@lru_cache(maxsize=1024)
def parse_residence(cell: Cell) -> str:
    return _one_of(RESIDENCES, cell, "total, rural or urban")


def _one_of(names: Mapping[str, str], cell: Cell, expected: str) -> str:
    word = squashed(cell)
    if word not in names:
        # Surveys disagree on whether 1 is rural or urban, so a code is never guessed.
        raise ValueError(
            f"is not {expected}" + (". Write codes as words" if word.isdigit() else "")
        )
    return names[word]
