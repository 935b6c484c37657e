"""Age groups as people write them, and as Excel mangles them."""

import calendar
import html
import math
import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from jeevan.readers.parsing.cells import Cell, squashed, without_footnote
from jeevan.readers.parsing.periods_and_people import accepts

OPEN = 999
OLDEST = 130
NOT_A_GROUP = {
    *("allages", "allage", "all", "total", "totals", "grandtotal", "overall", "sum"),
    *("cdr", "crudedeathrate", "allagescdr", "allagescrudedeathrate", "tot", "subtotal"),
    *("agestandardized", "agestandardised", "ageadjusted", "allagegroups", "totalallages"),
}
UNKNOWN = {
    *("agenotstated", "notstated", "ans", "ns", "unknown", "unk", "notknown", "dontknow"),
    *("missing", "ageunknown", "unknownage", "agenotknown", "notspecified", "unspecified"),
    *("notreported", "agenotspecified"),
}
PART_OF_INFANCY = re.compile(r"neonatal|\d ?(?:days?|weeks?|months?)\b", re.IGNORECASE)
NEONATAL = {"early": "0-6 d", "late": "7-27 d", "post": "28-364 d", "neonatal": "0-27 d"}
DAYS = {"d": 1, "w": 7, "m": 365 / 12}
MONTHS = {name.lower(): number for number, name in enumerate(calendar.month_abbr) if name}
# The only usual age groups that a spreadsheet can take for a date.
MANGLED = {(1, 4), (1, 5), (5, 9), (5, 10), (10, 14), (10, 15)}
INTERVAL = re.compile(r"([(\[])(-?\d{1,3}(?:\.\d+)?), ?(\d{1,3}(?:\.\d+)?|inf|\+)([)\]])")
EXCEL_EPOCH = date(1899, 12, 30)


class AgeGroup(NamedTuple):
    start: int
    end: int | None = None
    """As written, so 1-4 has 4 and 1-5 has 5. OPEN for 85+, and None for a bare number."""

    @property
    def is_in_days(self) -> bool:
        """A part of the first year, whose end is minus its last day."""
        return (self.end or 0) < 0

    def __str__(self) -> str:
        if self.end is None or self.end == self.start:
            return str(self.start)
        return f"{self.start}+" if self.end == OPEN else f"{self.start}-{self.end}"


def is_summary(cell: Cell) -> bool:
    """True for "All ages", "Age not stated" and the like."""
    return squashed(cell) in NOT_A_GROUP or is_unknown(cell)


def is_unknown(cell: Cell) -> bool:
    return squashed(cell) in UNKNOWN


@lru_cache(maxsize=4096)
def is_age(cell: Cell) -> bool:
    return accepts(parse_age, cell)


def is_part_of_infancy(cell: Cell) -> bool:
    return bool(PART_OF_INFANCY.search(without_footnote(cell))) and not is_age(cell)


def parts_of_infancy(cells: Iterable[Cell]) -> dict[Cell, AgeGroup]:
    """The finest labels that run from birth to one year, if some do."""
    spans = {}
    for cell in filter(is_part_of_infancy, cells):
        text = without_footnote(cell).lower()
        text = next((days for name, days in NEONATAL.items() if name in squashed(text)), text)
        *first, (last, unit) = re.findall(r"(\d+) ?([dwm]?)", text) or [("0", "d")]
        is_under = bool(re.search("<|under|less|below", text))
        start = int(first[0][0]) * DAYS[first[0][1] or unit or "d"] if first else 0
        spans[cell] = start, (int(last) + (not is_under)) * DAYS[unit or "d"], DAYS[unit or "d"]
    found, day, slack = dict[Cell, AgeGroup](), 0.0, 0.0
    for cell, (start, end, size) in sorted(spans.items(), key=lambda pair: pair[1]):
        # In 0-7, 7-28 the upper day is not in the group, and a month starts at 28 days or 30.
        if day - slack - 3 <= start <= day + 3 and day < end < 400 and not (found and start == 0):
            found[cell], day, slack = AgeGroup(0, -round(end)), end, size
    return found if day > 360 and len(found) > 1 else {}


@lru_cache(maxsize=4096)
def parse_age(cell: Cell) -> AgeGroup:
    group = _from_date(cell) if isinstance(cell, date) else _from_text(without_footnote(cell))
    if group is None or group.start > OLDEST or (group.end or group.start) < group.start:
        raise ValueError("is not an age or an age group, like 5, 5-9 or 85+")
    return group


def _from_text(text: str) -> AgeGroup | None:
    # WHO's labels, as &lt;1 year and [1-4], and its and Eurostat's codes: AGE1-4, AGELT1, Y_GE85.
    text = re.sub(r"^\[([^,]+)\]$", r"\1", html.unescape(text).lower())
    text = re.sub(r"^(?:agegroup_)?(?:age|years|y)_?(?=\d|lt\d|ge\d)", "", text)
    text = re.sub(r"\b(?:aged?|of|old)\b|(?<![a-z])(?:years?|yrs?|y)\b\.?|^'", "", text).strip()
    if match := re.fullmatch(r"(?:<|below|under|less than|lt)\s*(\d+|one|five)", text):
        return AgeGroup(0, int({"one": "1", "five": "5"}.get(match[1], match[1])) - 1)
    if match := re.fullmatch(r"(0|12)\s*(?:-|to)\s*(11|23) months", text):
        return {"011": AgeGroup(0, 0), "1223": AgeGroup(1, 1)}.get(match[1] + match[2])
    above = r"\+|plus|(?:and|&|or)?\s*(?:above|over|older|more|up)"
    if match := re.fullmatch(rf"(\d+)\s*(?:{above})|(?:>=|\u2265|ge)\s*(\d+)", text):
        return AgeGroup(int(match[1] or match[2]), OPEN)
    if match := re.fullmatch(r"(?:>|above|over|more than)\s*(\d+)", text):
        # People write both "above 84" and "above 85" for 85+.
        return AgeGroup(int(match[1]) + (int(match[1]) % 5 == 4), OPEN)
    if match := INTERVAL.fullmatch(text):
        return _from_interval(math.floor(float(match[2])), match[3], match[1] + match[4])
    # Stata gives only each group's start, as 5-.
    if match := re.fullmatch(r"(\d+) ?-", text):
        return AgeGroup(int(match[1]))
    # The SRS life tables print 80-85 as 80+85.
    if match := re.fullmatch(r"(\d{1,3})\s*(?:-+|to|\+|_)\s*(\d{1,3})", text):
        return AgeGroup(int(match[1]), int(match[2]))
    if re.fullmatch(r"\d+(?:[.,]\d*)?(?:e[+-]?\d{1,2})?", text):
        number = float(text.replace(",", "."))
        if not number.is_integer():
            return None
        if 30_000 < number < 80_000:
            return _from_date(EXCEL_EPOCH + timedelta(days=number))
        return AgeGroup(int(number))
    parts = re.split(r"[-/. ]+", text.removesuffix(" 00:00:00"))
    numbers = [int(part) if part.isdecimal() else MONTHS.get(part[:3], 0) for part in parts]
    if not all(part.isdecimal() or part[:3] in MONTHS for part in parts):
        return None
    if len(numbers) == 2:
        return _unmangle(numbers)
    if len(numbers) == 3:
        year, *rest = numbers if numbers[0] > 31 else numbers[::-1]
        return _unmangle(rest) or (_unmangle([max(rest), year % 100]) if min(rest) == 1 else None)
    return None


def _from_interval(start: int, top: str, brackets: str) -> AgeGroup | None:
    """As R's and pandas' cut() write them. (4, 9] is in whole years, and (5, 10] in exact ages."""
    end = round(float(top)) if top[0].isdigit() else OPEN
    is_whole = brackets == "[]" or (brackets[1] == "]" and (end % 5 == 4 or end == 0))
    start += brackets[0] == "(" and (start % 5 == 4 or (is_whole and start == 0 < end))
    is_open = end >= 100 and end - start > 10
    return AgeGroup(start, OPEN if is_open else end - (not is_whole)) if start >= 0 else None


def _from_date(day: date) -> AgeGroup | None:
    return _from_text(f"{day.year}-{day.month}-{day.day}")


def _unmangle(numbers: list[int]) -> AgeGroup | None:
    """1-4 may come back as 1 April or 4 January, and 10-14 as October 2014."""
    start, end = sorted(numbers)
    return AgeGroup(start, end) if (start, end) in MANGLED else None
