"""Smoothed or corrected rates for tables of counts, as rows. `jeevan.stats` has the methods."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from jeevan.base.progress import with_progress
from jeevan.stats import small_areas
from jeevan.stats.hinge_search import Array, Places
from jeevan.stats.single_years import OLDEST, single_years
from jeevan.stats.small_areas import ABRIDGED, Areas, Rates, Registration
from jeevan.stats.topals import Counts

Family = tuple[pd.DataFrame, Places, Counts]
"""Tables with the same age groups: a row for each, the ages of their cells, and their counts."""
COLUMN_TYPES = {
    **{"table_id": "Int64", "age": "Int32"},
    **dict.fromkeys([*Rates._fields, *Registration._fields], "Float64"),
}
# How much larger each year's cohort is than the one before, at old ages: the least, usual and most.
GROWTH = (-0.01, 0.025, 0.05)


def fit_registers(counts: pd.DataFrame, standards: pd.DataFrame) -> pd.DataFrame:
    """One row per table and age. The macros in macros/registers give both frames."""
    none = pd.DataFrame(columns=list(COLUMN_TYPES)).astype(COLUMN_TYPES)
    fits = [_fitted(*family) for family in _families(counts, standards)]
    return pd.concat([none, *fits], ignore_index=True)


def expected_deaths(counts: pd.DataFrame, standards: pd.DataFrame) -> pd.DataFrame:
    """In each table's own age groups, at the rates of its standard, as the fit has them."""
    parts = []
    for tables, ages, own in _families(counts.assign(completeness=1.0), standards):
        cells = pd.MultiIndex.from_product(
            [tables["table_id"], ages[own.starts]], names=["table_id", "age"]
        )
        found = {"deaths": own.deaths.ravel(), "expected_deaths": own.expected().ravel()}
        parts.append(pd.DataFrame(found, cells).reset_index())
    return pd.concat(parts)


def _families(counts: pd.DataFrame, standards: pd.DataFrame) -> Iterator[Family]:
    if counts.empty:
        return
    rates = standards.pivot_table("mx", "standard_id", "age")
    by_year = _by_single_years(rates.to_numpy(float))
    families = counts.sort_values(["table_id", "age"]).groupby("family_id")
    for _, rows in with_progress("Smoothing", families, families.ngroups):
        own = rates.index.get_indexer(pd.Index(rows.drop_duplicates("table_id")["standard_id"]))
        yield _family(rows, rates.to_numpy(float)[own], by_year[own])


def _family(rows: pd.DataFrame, abridged: Array, by_year: Array) -> Family:
    tables = rows.drop_duplicates("table_id")
    groups, deaths, exposure, completeness = (
        rows[name].to_numpy(float, na_value=1).reshape(len(tables), -1)
        for name in ("age", "deaths", "exposure", "completeness")
    )
    ages, pools = _cells(groups[0].astype(np.intp)), pd.factorize(tables["pool_id"])[0]
    # Any groups past the oldest cell are summed into it.
    first = np.flatnonzero(groups[0] <= ages[-1])
    deaths, people, exposure = (
        np.add.reduceat(x, first, axis=1) for x in (deaths, exposure, exposure * completeness)
    )
    starts = np.searchsorted(ages, groups[0, first])
    is_stray = tables["times_usual"].notna().to_numpy()
    mx, shares = _standard(abridged, by_year, ages, starts, people * ~is_stray[:, None], pools)
    return tables, ages, Counts(deaths, exposure, np.log(mx), shares, starts)


def _fitted(tables: pd.DataFrame, ages: Places, counts: Counts) -> pd.DataFrame:
    pools, is_stray = pd.factorize(tables["pool_id"])[0], tables["times_usual"].notna().to_numpy()
    areas = Areas(pools, is_stray, tables["level_error"].to_numpy(float))
    found: dict[str, Array] = {"table_id": tables["table_id"].to_numpy()}
    if tables["is_measured"].iloc[0]:
        rates, registration = small_areas.corrected(counts, ages, areas)
        found |= rates._asdict() | registration._asdict()
    else:
        found |= small_areas.smoothed(counts, ages, areas)._asdict()
    columns = {name: x.ravel() if x.ndim > 1 else x.repeat(len(ages)) for name, x in found.items()}
    frame = pd.DataFrame(columns | {"age": np.tile(ages, len(tables))})
    return frame.reindex(columns=list(COLUMN_TYPES)).astype(COLUMN_TYPES)


def _cells(groups: Places) -> Places:
    """The usual abridged ages if the groups are made of them, and otherwise single years."""
    usual = np.array([0, 1, *range(5, OLDEST + 1, 5)])
    ages = usual if np.isin(groups[groups <= OLDEST], usual).all() else np.arange(OLDEST + 1)
    last = max(groups[groups <= OLDEST][-1], ABRIDGED[-1])
    return np.asarray(ages[(groups[0] <= ages) & (ages <= last)])


def _by_single_years(abridged: Array) -> Array:
    widths = np.diff(ABRIDGED)
    ax = np.broadcast_to(np.where(widths == 1, 0.15, widths / 2), abridged[:, :-1].shape)
    return single_years(ABRIDGED, abridged[:, :-1] * widths, ax, 1 / abridged[:, -1]).mx


def _standard(
    abridged: Array, by_year: Array, ages: Places, starts: Places, people: Array, pools: Places
) -> tuple[Array, Array]:
    """Each cell's rate, and its share of its group's people."""
    alive = np.exp(by_year - np.cumsum(by_year, axis=1))
    died = alive - np.column_stack([alive[:, 1:], np.zeros(len(alive))])
    lived, years = died / by_year, np.arange(OLDEST + 1) + 0.5
    mx = np.add.reduceat(died, ages, axis=1) / np.add.reduceat(lived, ages, axis=1)
    # Where a cell is one of the standard's own groups, it keeps that rate exactly.
    own = dict(zip(zip(ABRIDGED, [*ABRIDGED[1:], None], strict=True), abridged.T, strict=True))
    for cell, span in enumerate(zip(ages, [*ages[1:], None], strict=True)):
        mx[:, cell] = own.get(span, mx[:, cell])
    growth = np.zeros(len(pools))
    for pool in np.unique(pools):
        members = pools == pool
        growth[members] = _growth(people[members].sum(axis=0), lived[members][0], ages[starts])
    living = np.add.reduceat(lived * np.exp(-growth[:, None] * years), ages, axis=1)
    sums = np.add.reduceat(living, starts, axis=1)
    return mx, living / sums.repeat(np.diff(starts, append=len(ages)), axis=1)


def _growth(people: Array, lived: Array, groups: Places) -> float:
    """A growing population's wide groups are younger than a life table's. Its ages show it."""
    is_old = (groups >= 45) & (people > 0)
    if is_old.sum() < 3:
        return GROWTH[1]
    stationary = np.add.reduceat(lived, groups)[is_old]
    mean_age = np.add.reduceat(lived * np.arange(len(lived)), groups)[is_old] / stationary
    slope = np.polyfit(mean_age, np.log(people[is_old] / stationary), 1, w=people[is_old] ** 0.25)[
        0
    ]
    return float(np.clip(-slope, GROWTH[0], GROWTH[2]))
