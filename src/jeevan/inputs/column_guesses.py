"""What a sheet's unknown columns might be. Their look only ranks the guesses, which are tried."""

import re
from collections.abc import Collection, Iterator
from itertools import permutations
from shlex import quote

from jeevan.base.wording import listed
from jeevan.readers.formats.sheets import Row, Sheet, column_letter
from jeevan.readers.layouts.heading_row import heading_row, is_data
from jeevan.readers.parsing.ages import is_age, is_summary
from jeevan.readers.parsing.cause_names import is_like_a_cause
from jeevan.readers.parsing.cells import Cell, text_of
from jeevan.readers.parsing.column_headings import VALUE, Rank, headings, split_role
from jeevan.readers.parsing.heading_words import DERIVED, NOT_THE_VALUE
from jeevan.readers.parsing.mortality_level import UNITS
from jeevan.readers.parsing.numbers import has_no_figure, is_number, rough_number
from jeevan.readers.parsing.units import plain
from jeevan.readers.plan import Kind

ROLES = {"exposure": "population", "q0": "imr", "q5": "u5mr", "age_group": "age"}
BY_AGE = "A table by age needs age, and one of mx, qx, lx, or deaths and population."
BY_DISTRICT = "Districts need state, district, year and imr."
# A count of infant deaths can pass for a rate.
COUNT = re.compile(r"^(?!.*\b(?:per|rate)\b).*\b(?:deaths|births|population|code|id)\b")


class Guesses:
    def __init__(self, sheet: Sheet, wanted: Collection[Kind]) -> None:
        self.header = heading_row(sheet) or Row(0, [])
        self.rows = [x for x in sheet.head if is_data(x) and x.number > self.header.number]
        self.known: dict[str, int] = {}
        self.others: list[int] = []
        found = headings(self.header)
        for column in range(max(map(len, [self.header, *self.rows]))):
            name = found[column].name if column < len(found) else None
            is_ignored = column < len(found) and found[column].rank == Rank.TOLD
            if name and name != DERIVED:
                self.known.setdefault(ROLES.get(name, name), column)
            elif not (name or is_ignored) and self._cells(column):
                self.others.append(column)
        self.has_causes = sum(is_like_a_cause(text_of(self.header.at(n))) for n in self.others) > 1
        self.needs_people = list(wanted) == ["populations"]
        has_districts = "district" in self.known and "districts" in wanted
        self.is_by_age = self.needs_people or ("mortality" in wanted and not has_districts)
        self.is_lacking = bool(self._missing())

    def account(self) -> str:
        said = ["Populations need age and population." if self.needs_people else BY_AGE]
        said = said if self.is_by_age else [BY_DISTRICT]
        if self.known:
            said.append(f"Recognised: {listed(map(self._described, self.known), 12)}.")
        if others := [text_of(self.header[n])[:30] for n in self.others if self.header.at(n) != ""]:
            said.append(f"Not recognised: {listed(others, 12)}.")
        return " ".join([*said, f"Missing: {listed(self._missing())}."])

    def ask(self) -> str:
        if self.has_causes:
            return "For deaths by cause, use `jeevan causes`."
        if {"year", VALUE} & self.known.keys() and not {"age", "district"} & self.known.keys():
            return "For a series over the years, use `jeevan joinpoint`."
        return "Say what a column is with --column ROLE=HEADING."

    def offers(self) -> Iterator[list[str]]:
        """Each kind of guess in turn, the likeliest first."""
        numeric = [n for n in self.others if self._is_measure(n)]
        if self.has_causes:
            # The commonest cause can pass for all deaths.
            numeric = [n for n in numeric if not is_like_a_cause(text_of(self.header.at(n)))]
        if not self.is_by_age:
            names = [n for n in self.others if not all(map(is_number, self._cells(n)))]
            rates = [n for n in numeric if not COUNT.search(plain(self.header.at(n)))]
            districts = self._choices("district", names[::-1])
            yield [f"{a} {b}" for a in districts for b in self._choices("imr", rates)]
            return
        ages = [n for n in self.others if self._are_ages(n)]
        for age in [None] if "age" in self.known else ages[:2]:
            lead = "" if age is None else self._flag("age", age)
            for offers in self._measures([n for n in numeric if n != age]):
                yield [f"{lead} {offer}" for offer in offers]

    def _measures(self, numeric: list[int]) -> Iterator[list[str]]:
        if self.needs_people:
            yield self._choices("population", numeric)
            return
        if "the rates" not in self._missing():
            yield [""]
            if "mx" in self.known:
                yield [self._flag("ignore", self.known["mx"])]
            return
        whole = [n for n in numeric if all(value.is_integer() for value in self._numbers(n))]
        for role in {"deaths", "population"} - self.known.keys():
            if {"deaths", "population"} & self.known.keys():
                yield self._choices(role, numeric)
        yield [
            f"{self._flag('deaths', deaths)} {self._flag('population', people)}"
            for deaths, people in permutations((whole if len(whole) > 1 else numeric)[:12], 2)
            if 2 * sum(self._numbers(deaths)) < sum(self._numbers(people))
        ]
        # Whole numbers are not offered as rates, since counts of deaths can pass for them.
        yield [self._flag(VALUE, n) for n in numeric if n not in whole]
        yield [self._flag("lx", n) for n in whole if self._numbers(n)[0] in UNITS]

    def _missing(self) -> list[str]:
        if not self.is_by_age:
            return [role for role in ("district", "imr") if role not in self.known]
        known = self.known.keys()
        has_values = known & {"mx", "qx", "lx", VALUE} or known >= {"deaths", "population"}
        values = ["population"] if self.needs_people else [] if has_values else ["the rates"]
        return [role for role in ["age", *values] if role not in known]

    def _choices(self, role: str, columns: list[int]) -> list[str]:
        return [""] if role in self.known else [self._flag(role, n) for n in columns]

    def _described(self, role: str) -> str:
        text = split_role(self.header[self.known[role]])[0][:30]
        return role if text.lower() in (role, "") else f"{role} ({text})"

    def _flag(self, role: str, column: int) -> str:
        name = split_role(self.header.at(column))[0]
        is_own = name and self.header.count(self.header.at(column)) == 1
        return f"--column {quote(f'{role}={name if is_own else column_letter(column)}')}"

    def _cells(self, column: int) -> list[Cell]:
        return [row.at(column) for row in self.rows if not has_no_figure(row.at(column))]

    def _numbers(self, column: int) -> list[float]:
        return [rough_number(cell) or 0.0 for cell in self._cells(column)]

    def _are_ages(self, column: int) -> bool:
        cells = self._cells(column)
        is_label = all(is_age(cell) or is_summary(cell) for cell in cells)
        return is_label and len(set(cells)) > 2 and not self._counts_rows(column)

    def _is_measure(self, column: int) -> bool:
        cells, name = self._cells(column), plain(self.header.at(column))
        is_other = self._counts_rows(column) or NOT_THE_VALUE.search(name)
        # A code is the same in every row, and so may be a population of 100,000.
        is_code = len(cells) > 1 == len(set(cells)) and self._numbers(column)[0] < 1000
        return all(map(is_number, cells)) and not (is_other or is_code)

    def _counts_rows(self, column: int) -> bool:
        return self._numbers(column) == [n + 1.0 for n in range(len(self.rows))]
