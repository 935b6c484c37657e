"""Parses an extract's cells into numbers per 1."""

from functools import partial
from itertools import chain

from jeevan.base.errors import JeevanError
from jeevan.readers.entries import Entry, Extract
from jeevan.readers.options import Options
from jeevan.readers.parsing.numbers import decimal_mark, parse_number

Values = dict[str, float | None]
COUNTS = {"deaths", "exposure", "lx", "person_years", "women"}


class ValueReader:
    def __init__(self, extract: Extract, options: Options) -> None:
        self.sheet = extract.sheet
        self.per = _scales(extract, options)
        self.parse = partial(parse_number, decimal=options.decimal or _decimal_mark(extract))

    def read(self, entry: Entry) -> Values:
        values = {}
        for name, cell in entry.cells.items():
            value = self.sheet.parse(self.parse, cell, entry.row, entry.columns[name])
            scale = self.per.get(name, 1)
            # Through text, so that 48.2 per 1,000 is the same number as 0.0482.
            values[name] = value if value is None or scale == 1 else float(f"{value / scale:.15g}")
        return values

    def place(self, entry: Entry) -> str:
        return self.sheet.place(entry.row, next(iter(entry.columns.values())))


def _scales(extract: Extract, options: Options) -> dict[str, int]:
    per = {name: options.per or scale for name, scale in extract.per.items()}
    if "mx" in per and per["mx"] is None:
        first = next(entry for entry in extract.entries if "mx" in entry.columns)
        raise JeevanError(
            f"{extract.sheet.place(first.row, first.columns['mx'])}: it is ambiguous whether the "
            "rates are per 1 or per 1,000. Say which with --per 1 or --per 1000."
        )
    return {name: scale for name, scale in per.items() if scale}


def _decimal_mark(extract: Extract) -> str:
    cells = chain.from_iterable(entry.cells.values() for entry in extract.entries)
    are_counts = any(COUNTS & entry.cells.keys() for entry in extract.entries)
    try:
        return decimal_mark(cells, extract.sheet.separator, are_counts)
    except ValueError as error:
        raise JeevanError(f"{extract.sheet.label}: {error}.") from None
