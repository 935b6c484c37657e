"""Carries a population by age to another year, on the official projections. docs/registers.md"""

from functools import cache

import numpy as np
import pandas as pd

from jeevan.base.lookups import seed_file
from jeevan.readers.formats.grids import Floats

CENSUS_YEAR = 2011
# The projections and the census are for 1 March, and a year's deaths are centred on 1 July.
TO_MID_YEAR = 1 / 3
OPEN_AGE = 80


def can_carry(*years: float) -> bool:
    known = _seed("projected_india_ages")["year"]
    return all(known.min() <= year <= known.max() for year in years)


def carried(ages: Floats, people: Floats, state: str, sex: str, first: float, to: float) -> Floats:
    """Each age keeps its size against India's, and all together grow as the state does."""
    to += TO_MID_YEAR
    then, now = _india(sex, first), _india(sex, to)
    ends = np.append(ages[1:], OPEN_AGE + 1)
    spans = [
        slice(int(min(a, OPEN_AGE)), int(b))
        for a, b in zip(ages, ends.clip(max=OPEN_AGE + 1), strict=True)
    ]
    aged = people * np.array([now[span].sum() / then[span].sum() for span in spans])
    as_india = (
        aged.sum() / people.sum() if ages[0] == 0 and people.any() else now.sum() / then.sum()
    )
    return np.asarray(aged / as_india * _total(state, to) / _total(state, first))


@cache
def _seed(name: str) -> pd.DataFrame:
    return pd.read_csv(seed_file(name))


@cache
def _india(sex: str, year: float) -> Floats:
    """By single years, to the open group. A census is held against the census, faults and all."""
    rows = _seed("projected_india_ages").assign(population=lambda x: 1000 * x["population_000"])
    if year == CENSUS_YEAR:
        rows = _seed("census_populations").query("area == 'India'")
    rows = rows if sex == "total" else rows[rows["sex"] == sex]
    by_year = rows.pivot_table("population", "year", "age", "sum")
    groups = np.array([np.interp(year, by_year.index, by_year[age]) for age in by_year])
    return np.append(groups[:-1].repeat(5) / 5, groups[-1])


@cache
def _total(state: str, year: float) -> float:
    """Past its own projection, a state grows as India does."""
    rows = _seed("projected_populations")
    rows, last = rows[rows["area"] == state], float(rows["year"].max())
    later = _india("total", year).sum() / _india("total", last).sum() if year > last else 1
    return float(np.interp(year, rows["year"], rows["population_000"]) * later)
