"""Periods, sexes and residences as people write them. Each parser raises ValueError."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from jeevan.readers.parsing.cells import (
    Cell,
    is_missing,
    squashed,
    text_of,
    without_footnote,
    words,
)

TOTALS = dict.fromkeys(["total", "t", "all", "both", "combined", "overall"], "total")
SEXES = {
    **TOTALS,
    **dict.fromkeys(["person", "persons", "p", "b", "bothsexes", "allpersons", "btsx"], "total"),
    **dict.fromkeys(["male", "males", "m", "men", "mle"], "male"),
    **dict.fromkeys(["female", "females", "f", "women", "fmle"], "female"),
    **{"sexbtsx": "total", "sexmle": "male", "sexfmle": "female"},
}
RESIDENCES = {**TOTALS, "rural": "rural", "r": "rural", "urban": "urban", "u": "urban"}
TOTAL_ROW = re.compile(
    r"\b(?:(?:sub|grand)?totals?|average|overall|combined)\b|^(?:mean|sum|all|state)$"
    r"|^(?:all|entire|whole) (?:the )?(?:districts?|states?|years|areas)\b|as a whole$"
)

PERIOD = r"(?<!\d)((?:1[89]|2[01])\d\d)(?:\s*(?:-|/|_|to)\s*(\d{4}|\d\d))?(?!\d)"
DATE = re.compile(
    r"(\d{4})[-/]\d\d[-/]\d\d(?:[ T][\d:.+Z]+)?"
    r"|\d\d?[-/. ]?(?:[A-Za-z]{3,9}|\d\d?)[-/. ]?(?<=\D)(\d{4})"
)
LONGEST_PERIOD = 30
# R puts an X before a heading that is a number. Official tables mark provisional and revised years.
YEAR_LABEL = re.compile(
    rf"(?:(F\.?Y\.?)[ -]?|X|YR?)?{PERIOD}(?:[.,]0+)?"
    r"(?: ?[(\[]?(?:[PRE]|[PR]E|prov\.?|provisional|revised|est\.?|estimated|YR\d{4})[)\]]?)?",
    re.IGNORECASE,
)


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
    """A financial year, marked FY, is the year in which it begins: that has nine of its months."""
    if match := YEAR_LABEL.fullmatch(without_footnote(cell)):
        start, end = int(match[2]), match[3] or match[2]
        # 1998-02 ends in 2002.
        stop = int(end) if len(end) == 4 else start + (int(end) - start) % 100
        if 0 <= stop - start < LONGEST_PERIOD:
            return Period(start, start if match[1] and stop == start + 1 else stop)
    raise ValueError("is not a year or a period like 2011-15")


def parse_year(cell: Cell) -> Period:
    """For a column of years, which may hold a date for each."""
    date = DATE.fullmatch(text_of(cell))
    return parse_period(date[1] or date[2] if date else cell)


def years_in(cell: Cell) -> tuple[str, str] | None:
    """The year or period in a heading, and the heading's other words."""
    text = without_footnote(cell)
    if accepts(parse_period, text):
        return text, ""
    match = re.search(rf"(?:\bFY ?)?{PERIOD}", text)
    if match is None or not accepts(parse_period, match[0]):
        return None
    return match[0], " ".join(words(text.replace(match[0], " ")))


def parse_financial_year(cell: Cell) -> Period:
    start, end = parse_period(cell)
    return Period(start, start if end == start + 1 else end)


def are_financial_years(periods: Iterable[tuple[int, int]]) -> bool:
    """Alone, 2015-16 may be a survey's two years. Followed by 2016-17, it is April to March."""
    starts = {start for start, end in periods if end == start + 1}
    return any(start + 1 in starts for start in starts)


def accepts(parser: Callable[[Cell], object], cell: Cell) -> bool:
    try:
        parser(cell)
    except ValueError:
        return False
    return True


def is_total(cell: Cell) -> bool:
    """For a row that sums others: "Total", "All districts", "Assam (total)", "State average"."""
    return bool(TOTAL_ROW.search(" ".join(words(cell))))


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
