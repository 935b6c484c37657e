"""Parses an extract's cells into numbers per 1, and doubts a unit that they do not bear out."""

from collections.abc import Iterable
from functools import partial
from itertools import chain

from jeevan.base.errors import JeevanError
from jeevan.readers.entries import Entry, Extract
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.column_headings import COUNTS
from jeevan.readers.parsing.mortality_level import UNITS, USUAL_LEVELS, level_of, likely_unit
from jeevan.readers.parsing.numbers import decimal_mark, parse_number, rough_number

Values = dict[str, float | None]
WHOLE_NUMBERS = {"deaths", "exposure", "lx", "person_years", "women"}
# Among the last few survivors, a rate can be anything.
OLDEST_WITH_A_SCALE = 100


class ValueReader:
    def __init__(self, extract: Extract, options: Options) -> None:
        self.extract = extract
        self.sheet = extract.sheet
        self.decimal = options.decimal or decimal_mark_of(extract)
        self.parse = partial(parse_number, decimal=self.decimal)
        self.per = {name: per for name in extract.per if (per := self._unit(name, options))}
        self._is_assumed = extract.is_unit_assumed and not options.per
        self._likely: dict[str, int | None] = {}

    def read(self, entry: Entry) -> Values:
        values = {}
        for name, cell in entry.cells.items():
            row = entry.rows.get(name, entry.row) if entry.rows else entry.row
            value = self.sheet.parse(self.parse, cell, row, entry.columns[name])
            scale = entry.per[name] if entry.per and name in entry.per else self.per.get(name, 1)
            # Through text, so that 48.2 per 1,000 is the same number as 0.0482.
            values[name] = value if value is None or scale == 1 else float(f"{value / scale:.15g}")
        return values

    def place(self, entry: Entry) -> str:
        return self.sheet.place(entry.row, next(iter(entry.columns.values())))

    def doubt(self, age: int, values: Values, is_open: bool) -> str | None:
        """Why a row's values cannot be at the scale that they were read at."""
        mx, qx = values.get("mx"), values.get("qx")
        if mx is not None and mx > (1 if age < 60 else 10) and age < OLDEST_WITH_A_SCALE:
            return (
                f"read as per {self.per['mx']:,}, the rate is {mx:g} deaths per person, which is "
                f"too high{self._advice('mx')}"
            )
        if mx and is_open and age >= 60 and self.per["mx"] > 1 and mx < 0.002:
            return (
                f"read as per {self.per['mx']:,}, the rate at age {age} and over is far too low"
                f"{self._advice('mx')}"
            )
        if mx is None and qx is not None and qx > 1:
            return f"qx is above 1{self._advice('qx')}"
        return None

    def check_level(self, rates: Iterable[tuple[int, float | None]] | None = None) -> None:
        """Rates that are out by ten, or are probabilities, would give a plausible and wrong e0.

        `rates` are by age and per 1, where the extract does not have them all.
        """
        extract = self.extract
        if not (self._is_assumed or extract.is_measure_assumed):
            return
        level = (level_of(rates) if rates else (self._level("mx") or 0) / self.per["mx"]) or 1
        if USUAL_LEVELS[0] < level < USUAL_LEVELS[1]:
            return
        said = [
            f"{self.place(extract.entries[0])}: read as death rates per {self.per['mx']:,}, the "
            f"values at old ages are {level:.2g} times India's."
        ]
        if extract.is_measure_assumed and 1 < level < 8:
            said.append("If they are probabilities of dying, give --measure qx.")
        per = likely_unit(level * self.per["mx"]) if self._is_assumed else self.per["mx"]
        named = "--measure mx " if extract.is_measure_assumed else ""
        raise JeevanError(
            " ".join([*said, f"If they are rates per {per:,}, give {named}--per {per}."])
        )

    def _unit(self, name: str, options: Options) -> float | None:
        extract, per = self.extract, self.extract.per[name]
        if name in COUNTS:
            return per
        if options.per:
            return options.per
        if per == 1 and extract.per_in_title and self._likely_unit(name) == extract.per_in_title:
            return extract.per_in_title
        if per is None and name == "mx":
            first = next(entry for entry in extract.entries if "mx" in entry.columns)
            likely = self._likely_unit(name) or 1000
            raise JeevanError(
                f"{self.sheet.place(first.row, first.columns['mx'])}: it is ambiguous what the "
                f"rates are per. They look like rates per {likely:,}: if so, give --per {likely}."
                + (" Rates per 1,000 take --per 1000." if likely == 1 else "")
            )
        return per

    def _written(self, name: str) -> list[tuple[int, float | None]]:
        return [(e.age.start, rough_number(e.cells.get(name, ""))) for e in self.extract.entries]

    def _level(self, name: str) -> float | None:
        return level_of(self._written(name))

    def _likely_unit(self, name: str) -> int | None:
        if name == "mx":
            return likely_unit(level) if (level := self._level(name)) else None
        highest = max((value or 0 for _, value in self._written(name)), default=0)
        return next((unit for unit in UNITS if unit >= highest), None)

    def _advice(self, name: str) -> str:
        if name not in self._likely:
            self._likely[name] = self._likely_unit(name)
        if (likely := self._likely[name]) is None:
            return ". Give the unit with --per"
        # Then the rest of the table is as it should be, and this one value is not.
        return "" if likely == self.per[name] else f". If it is per {likely:,}, give --per {likely}"


def decimal_mark_of(extract: Extract, *later: Cell) -> str:
    cells = chain(chain.from_iterable(entry.cells.values() for entry in extract.entries), later)
    are_counts = any(WHOLE_NUMBERS & entry.cells.keys() for entry in extract.entries)
    try:
        return decimal_mark(cells, extract.sheet.separator, are_counts)
    except ValueError as error:
        raise JeevanError(f"{extract.sheet.label}: {error}.") from None
