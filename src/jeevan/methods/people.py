"""The states' people by sex and age, from the census to the official totals. docs/people.md"""

from collections.abc import Iterator
from functools import cache

import numpy as np
import pandas as pd

from jeevan.base.lookups import seed_file
from jeevan.base.macros import run_models
from jeevan.base.sql import connect
from jeevan.stats import cohort_component as cohorts
from jeevan.stats.hinge_search import Array

SEXES = ["male", "female"]
# Fertility above this falls toward it, by that share of the gap each year.
LOW_FERTILITY, FALL = 1.6, 0.05
INPUTS = ["int_census_ages", "int_yearly_totals", "int_standard_rates"]


def project_people(
    census: pd.DataFrame, years: pd.DataFrame, rates: pd.DataFrame, mothers: pd.DataFrame
) -> pd.DataFrame:
    """A row per year, area and sex, and a column per single year of age."""
    by_year = years.pivot(index="year", columns="area").astype(float)
    totals = by_year["total"]
    index = pd.MultiIndex.from_product([totals.index, totals, SEXES], names=["year", "area", "sex"])
    mx = rates.pivot_table("mx", index.names, "age").reindex(index, columns=cohorts.AGES)
    mx_by_year = mx.ffill(axis="columns").to_numpy(float).reshape(*totals.shape, len(SEXES), -1)
    counts = census.pivot_table("population", ["area", "sex"], "age", "sum").astype(float)
    counts, starts = counts.loc[mx.loc[totals.index[0]].index], counts.columns.to_numpy(int)
    pairs = zip(counts.to_numpy(), np.concatenate(mx_by_year[0]), strict=True)
    first = np.reshape([cohorts.single_years(starts, *x) for x in pairs], mx_by_year[0].shape)
    fertility = mothers.groupby("age")["births_per_1000_women"].mean()
    shape = fertility.reindex(cohorts.AGES).ffill(limit=4).fillna(0).to_numpy(float)
    people = list(_years(first, by_year, mx_by_year, shape / shape.sum()))
    return pd.DataFrame(np.reshape(people, mx.shape), index)


def _years(people: Array, years: pd.DataFrame, rates: Array, shape: Array) -> Iterator[Array]:
    totals, tfrs, birth_rates, boys = (
        years[name].to_numpy() for name in ("total", "tfr", "birth_rate", "boys")
    )
    tfr = np.full(len(people), LOW_FERTILITY)
    yield (people := people * (totals[0] / people.sum(axis=(1, 2)))[:, None, None])
    for year in range(len(totals) - 1):
        older = cohorts.survivors(people, rates[year])
        mothers = (people[:, 1] + older[:, 1]) @ shape / 2
        tfr = tfr - FALL * np.maximum(tfr - LOW_FERTILITY, 0)
        # A small state has a birth rate, and no total fertility.
        for known in (birth_rates[year] * totals[year] / mothers, tfrs[year]):
            tfr = np.where(np.isnan(known), tfr, known)
        older[..., 0] = cohorts.infants(tfr * mothers, boys[year], rates[year])
        yield (people := cohorts.to_totals(older, totals[year + 1]))


def project_groups(*inputs: pd.DataFrame) -> pd.DataFrame:
    """As `project_people`, with a row for each of the life tables' age groups."""
    starts = np.where(cohorts.AGES < 5, cohorts.AGES.clip(max=1), cohorts.AGES // 5 * 5)
    groups = project_people(*inputs).T.groupby(starts.astype("int32")).sum().T
    return groups.melt(var_name="age", value_name="population", ignore_index=False).reset_index()


@cache
def bundled_people() -> pd.DataFrame:
    """The model people_by_standard, for the commands, which need no warehouse."""
    with connect() as connection:
        run_models(connection, *INPUTS)
        census, years, rates = (connection.table(name).df() for name in INPUTS)
    return project_people(census, years, rates, pd.read_csv(seed_file("srs_fertility_by_age")))
