"""Numbers with either decimal mark, and Indian or Western digit grouping."""

import math
import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from jeevan.readers.parsing.cells import Cell, is_missing, without_footnote


def _pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}(?:[{grouping}]\d{{2,3}})*[{grouping}]\d{{3}}"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?")


PATTERNS = {"point": _pattern(".", ", '"), "comma": _pattern(",", ". '")}
TO_PYTHON = {"point": str.maketrans("", "", ", '"), "comma": str.maketrans(",", ".", ". '")}
# Unlike the usual marks for a blank, these may be the name of a subgroup.
NO_FIGURE = re.compile(
    r"(?i)[(\[]?(?:not (?:applicable|available|published|reported|calculated|for publication)"
    r"|suppressed|withheld|confidential|unreliable|missing|no data|n\.?[pr]\.?|x|:|\*+|<\s?\d\d?)"
    r"[)\]]?|\[[cuwz]\]"
)

# As WHO prints a figure: 70.0 [63.0-77.0].
INTERVAL = re.compile(
    r"(?<=\d) ?(?:[(\[] ?\d[\d.,]* ?(?:-|to|,|;) ?\d[\d.,]* ?[)\]]|\u00b1 ?[\d.,]+"
    r"|\([Uu]nreliable\))$"
)


@lru_cache(maxsize=8192)
def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_marks(_bare(cell)))


def has_no_figure(cell: Cell) -> bool:
    return is_missing(cell) or (isinstance(cell, str) and bool(NO_FIGURE.fullmatch(cell)))


def parse_number(cell: Cell, decimal: str) -> float | None:
    """None for a missing value. Raises ValueError for anything that is not a number."""
    if has_no_figure(cell):
        return None
    if isinstance(cell, date):
        raise ValueError("is a date, not a number")
    if isinstance(cell, str):
        text = _bare(cell)
        if not PATTERNS[decimal].fullmatch(text):
            hint = f" in a file whose decimal mark is a {decimal}" if _marks(text) else ""
            raise ValueError(f"is not a number{hint}")
        cell = float(text.translate(TO_PYTHON[decimal]))
    if not math.isfinite(cell):
        raise ValueError("is not a finite number")
    if cell < 0:
        raise ValueError("is negative")
    return cell


def decimal_mark(cells: Iterable[Cell], separator: str, are_counts: bool) -> str:
    """Decide from the first number that reads only one way, such as 0,048 or 1,23,456.

    Raises ValueError where there is none, and a number like 1.234 could be meant either way.
    """
    doubtful: dict[str, str] = {}
    is_grouped = True
    for text in (_bare(cell) for cell in cells if isinstance(cell, str)):
        marks = _marks(text)
        if len(marks) == 1:
            return marks[0]
        if marks:
            doubtful |= {sign: text for sign in ".," if sign in text}
            is_grouped &= not (text.isdigit() and len(text) > 3)
    if "," in doubtful and (separator == ";" or "." in doubtful):
        example = doubtful[","]
    elif "." in doubtful and are_counts and is_grouped:
        example = doubtful["."]
    else:
        return "point"
    raise ValueError(
        f"{example} could be a decimal or a number in the thousands. "
        "Give the decimal mark with --decimal point or --decimal comma"
    )


def rough_number(cell: Cell) -> float | None:
    """For judging a column before the file's decimal mark is known. None for anything else."""
    if isinstance(cell, float):
        return cell if math.isfinite(cell) else None
    text = _bare(cell)
    return next((float(text.translate(TO_PYTHON[mark])) for mark in _marks(text)), None)


def _bare(cell: Cell) -> str:
    text = without_footnote(cell)
    return INTERVAL.sub("", text) if text[-1:] in ")]" or "\u00b1" in text else text


def _marks(text: str) -> list[str]:
    return [mark for mark, pattern in PATTERNS.items() if pattern.fullmatch(text)]
