"""What the run of a table's values by age shows of their measure."""

from collections import defaultdict

from jeevan.readers.entries import Entry, Key
from jeevan.readers.parsing.mortality_level import UNITS, level_of
from jeevan.readers.parsing.numbers import rough_number

ByAge = list[tuple[int, float | None]]
# Against India's old-age rates. Its own five-year probabilities are at 4.5.
AS_HIGH_AS_PROBABILITIES = 2


def by_table(entries: list[Entry], name: str) -> list[ByAge]:
    tables: dict[tuple[Key, Key], ByAge] = defaultdict(list)
    for entry in sorted(entries, key=lambda entry: entry.age.start):
        tables[entry.key, entry.title].append((entry.age.start, rough_number(entry.cells[name])))
    return list(tables.values())


def falls_with_age(rows: ByAge) -> bool:
    young = [value for age, value in rows if value is not None and 10 <= age < 30]
    old = [value for age, value in rows if value is not None and age >= 60]
    return bool(young and old) and sum(old) / len(old) < sum(young) / len(young)


def ends_as_probabilities_do(rows: ByAge) -> bool:
    """Everyone in the open group dies, so its qx is printed as 1, as 1,000, or not at all."""
    last = rows[-1][1]
    return last in UNITS or (last is None and len(rows) > 1 and rows[-2][1] is not None)


def may_be_misnamed_probabilities(rows: ByAge, per: float | None) -> bool:
    """For what are called rates. Five years' probabilities would take 20 years off e0."""
    age, last = rows[-1]
    if not 60 <= age < 100:
        return False
    if last is None:
        return per is not None and (level_of(rows) or 0) / per > AS_HIGH_AS_PROBABILITIES
    return last in ([per] if per else UNITS)
