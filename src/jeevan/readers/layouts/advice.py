"""Why a sheet is not a table for this command, and the flags that would make it one."""

import re
from collections.abc import Collection
from shlex import quote

from jeevan.base.wording import listed
from jeevan.readers.entries import Kind
from jeevan.readers.formats.sheets import Row, Sheet, column_letter
from jeevan.readers.layouts.heading_row import heading_row, is_data
from jeevan.readers.parsing.ages import is_age
from jeevan.readers.parsing.cells import Cell, is_missing, text_of
from jeevan.readers.parsing.column_headings import VALUE, headings, split_role
from jeevan.readers.parsing.heading_words import DERIVED
from jeevan.readers.parsing.numbers import is_number, rough_number
from jeevan.readers.parsing.units import plain

ROLES = {"exposure": "population", "q0": "imr", "q5": "u5mr", "age_group": "age"}
BY_AGE = "age, and one of mx, qx, lx, or deaths and population"
BY_DISTRICT = "state, district, year and imr"
# A count of infant deaths can pass for a rate.
COUNT = re.compile(r"^(?!.*\b(?:per|rate)\b).*\b(?:deaths|births|population|code|id)\b")


def explain(sheet: Sheet, wanted: Collection[Kind]) -> str:
    rows = [row for row in sheet.head if is_data(row)]
    header = heading_row(sheet) or Row(0, [])
    table = _Columns(header, [row for row in rows if row.number > header.number])
    is_by_age = "mortality" in wanted and (
        "district" not in table.known or "districts" not in wanted
    )
    said = [
        f"{sheet.place(header.number or sheet.head[0].number)}: "
        + (f"a table by age needs {BY_AGE}." if is_by_age else f"districts need {BY_DISTRICT}.")
    ]
    if table.known:
        said.append(f"Recognised: {listed(map(table.described, table.known), 12)}.")
    if others := [text_of(header[n])[:30] for n in table.others if header.at(n) != ""]:
        said.append(f"Not recognised: {listed(others, 12)}.")
    missing = table.for_ages() if is_by_age else table.for_districts()
    said.append(f"Missing: {listed(missing)}." if missing else "")
    if missing and all(missing.values()):
        said.append(f"If the columns are as they look, give {' '.join(missing.values())}.")
    elif {"year", VALUE} & table.known.keys() and not {"age", "district"} & table.known.keys():
        said.append("For a series over the years, use `jeevan joinpoint`.")
    else:
        said.append("Say what a column is with --column ROLE=HEADING.")
    return " ".join(filter(None, said))


class _Columns:
    def __init__(self, header: Row, rows: list[Row]) -> None:
        self.header, self.rows = header, rows
        self.known: dict[str, int] = {}
        self.others: list[int] = []
        found = headings(header)
        for column in range(max(map(len, [header, *rows]))):
            name = found[column].name if column < len(found) else None
            if name and name != DERIVED:
                self.known.setdefault(ROLES.get(name, name), column)
            elif not name and self._cells(column):
                self.others.append(column)

    def described(self, role: str) -> str:
        text = split_role(self.header[self.known[role]])[0][:30]
        return role if text.lower() in (role, "") else f"{role} ({text})"

    def for_ages(self) -> dict[str, str]:
        """What is missing, each with the flags that would supply it, if a column could."""
        missing, numeric = {}, self._numeric()
        age = self.known.get("age")
        if age is None:
            ages = [
                n
                for n in self.others
                if all(map(is_age, self._cells(n))) and not self._counts_rows(n)
            ]
            age = max(ages, key=lambda n: "0" in map(text_of, self._cells(n)), default=None)
            missing["age"] = self._flag("age", age)
            numeric = [column for column in numeric if column != age]
        counts = {"deaths", "population"} - self.known.keys()
        if self.known.keys() & {"mx", "qx", "lx", VALUE} or not counts:
            return missing
        whole = [n for n in numeric if all(value.is_integer() for value in self._numbers(n))]
        by_size = sorted(numeric, key=lambda column: sum(self._numbers(column)))
        if len(counts) == 1 and numeric:
            role = counts.pop()
            return missing | {role: self._flag(role, by_size[-1 if role == "population" else 0])}
        if len(numeric) == len(whole) == 2:
            flags = zip(["deaths", "population"], by_size, strict=True)
            return missing | {role: self._flag(role, column) for role, column in flags}
        # A bare value is then judged by its title, or asked about.
        best = next((n for n in numeric if n not in whole), numeric[-1] if numeric else None)
        return missing | {"the rates": self._flag(VALUE, best)}

    def for_districts(self) -> dict[str, str]:
        numeric = self._numeric()
        names = [column for column in self.others if column not in numeric]
        rates = [column for column in numeric if not COUNT.search(plain(self.header.at(column)))]
        guesses = {"district": names[-1] if names else None, "imr": rates[-1] if rates else None}
        return {role: self._flag(role, n) for role, n in guesses.items() if role not in self.known}

    def _flag(self, role: str, column: int | None) -> str:
        if column is None:
            return ""
        name = split_role(self.header.at(column))[0] or column_letter(column)
        return f"--column {quote(f'{role}={name}')}"

    def _cells(self, column: int) -> list[Cell]:
        return [row.at(column) for row in self.rows if not is_missing(row.at(column))]

    def _numbers(self, column: int) -> list[float]:
        return [rough_number(cell) or 0.0 for cell in self._cells(column)]

    def _numeric(self) -> list[int]:
        numeric = (n for n in self.others if all(map(is_number, self._cells(n))))
        return [column for column in numeric if not self._counts_rows(column)]

    def _counts_rows(self, column: int) -> bool:
        return self._numbers(column) == [n + 1.0 for n in range(len(self.rows))]
