"""Gives a place's people for another year, on its state's projection. docs/registers.md"""

from collections import Counter
from functools import cache

import numpy as np
import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.districts import districts_named
from jeevan.base.errors import JeevanError
from jeevan.base.lookups import lookup
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.formats.grids import Floats
from jeevan.readers.reading import key_columns

CENSUS_YEAR = 2011
# The projections and the census are for 1 March, and a year's deaths are centred on 1 July.
TO_MID_YEAR = 1 / 3


class NotDistricts(JeevanError):
    """The census cannot stand in for these deaths' people."""


def can_carry(state: str | None, *years: float) -> bool:
    known = _projection(state, "total").index if state else pd.Index([])
    return len(known) > 0 and all(known[0] <= year <= known[-1] for year in years)


def carried(ages: Floats, people: Floats, state: str, sex: str, first: float, to: float) -> Floats:
    """Each age keeps its size against the state's, and all together grow as the state does."""
    then, now = _people(state, sex, first), _people(state, sex, to + TO_MID_YEAR)
    starts = ages.clip(max=len(now) - 1).astype(int)
    aged = people * np.add.reduceat(now, starts) / np.add.reduceat(then, starts)
    if ages[0] == 0 and people.any():
        aged *= people.sum() / aged.sum() * now.sum() / then.sum()
    return np.asarray(aged)


def census_people(figures: Figures) -> pd.DataFrame:
    """For deaths alone: each district's census total, grown as its state's and at its ages."""
    named, tables = figures.resolver.districts, []
    found = districts_named(named.values())
    for number, key in enumerate(figures.keys):
        if key.area not in named or key.dimension != "all" or key.residence not in (None, "total"):
            raise NotDistricts
        matches, year = found[named[key.area]], sum(key.year or ()) / 2
        total = _census_totals().get(matches[0].lgd_code) if len(matches) == 1 else None
        if not (total and can_carry(state := matches[0].state, year)):
            why = "these deaths have no year from 2011 to 2036" if total else "its borders changed"
            why = why if len(matches) == 1 else "that is not the name of any one district"
            raise JeevanError(
                f"{figures.plan.sheet.label}: the census cannot give the people of {key.area}, "
                f"since {why}. Name the populations with --population FILE."
            )
        share = total / _people(state, "total", CENSUS_YEAR).sum()
        people = share * _people(state, key.sex or "total", year + TO_MID_YEAR)
        table = {"table_id": number, "age": range(len(people)), "exposure": people}
        tables.append(pd.DataFrame(key_columns(key) | table | {"file": "the census"}))
        figures.keys[number] = key._replace(caveat=f"{key.caveat}\n{coded('ages_of_state')}")
    return pd.concat(tables, ignore_index=True)


@cache
def _census_totals() -> dict[int, int]:
    """Only of the districts whose territory is still that of the census."""
    parents = {
        int(x["lgd_code"]): x["parent_census_codes"].split() for x in lookup("district_list")
    }
    heirs = Counter(code for codes in parents.values() for code in codes)
    people = {row["census_code"]: int(row["population"]) for row in lookup("district_populations")}
    whole = {n: codes for n, codes in parents.items() if all(heirs[code] == 1 for code in codes)}
    return {n: sum(people[code] for code in codes) for n, codes in whole.items()}


@cache
def _projection(state: str, sex: str) -> pd.DataFrame:
    # Here, so that reading any other file need not wait for SciPy.
    from jeevan.methods.people import bundled_people

    _, areas, sexes = map((rows := bundled_people()).index.get_level_values, range(3))
    is_wanted = ((areas == state) | (state == "India")) & ((sexes == sex) | (sex == "total"))
    return rows[is_wanted].groupby("year").sum()


def _people(state: str, sex: str, year: float) -> Floats:
    """By single years, to the open group."""
    by_year = _projection(state, sex)
    return np.array([np.interp(year, by_year.index, ages) for ages in by_year.to_numpy().T])
