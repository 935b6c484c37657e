"""Death registers with known answers. They are made up, from the states' official tables."""

from itertools import pairwise

import numpy as np
import pandas as pd

from jeevan import api
from support import ABRIDGED, seed

AGES = np.array(ABRIDGED)
OFFICIAL = seed("srs/srs_life_tables_by_sex_residence").query("residence == 'total'")


def register(
    random, state, sizes, completeness=1.0, spread=0.0, of_children=1.0, mortality_of=None
):
    """Counts by district and sex, and each one's true e0. `spread` is of log completeness."""
    rows = []
    for n, people in enumerate(sizes):
        level, young, middle = random.normal(0, [0.1, 0.15, 0.08])
        departure = level + young * np.exp(-AGES / 20) + middle * np.exp(-(((AGES - 40) / 15) ** 2))
        share = min(completeness * np.exp(random.normal(0, spread)), max(completeness, 1))
        for sex in ("male", "female"):
            table = OFFICIAL[(OFFICIAL.area == (mortality_of or state)) & (OFFICIAL.sex == sex)]
            table = table.head(len(AGES))
            mx = (-np.diff(table.lx, append=0) / table.person_years).to_numpy() * np.exp(departure)
            living = table.person_years.to_numpy() * np.exp(-0.015 * AGES)
            exposure = np.ceil(people / 2 * living / living.sum())
            deaths = random.poisson(mx * exposure * share * np.where(AGES < 5, of_children, 1))
            key = {"state": state, "district": f"Made up {n}", "sex": sex, "year": "2020-24"}
            counts = {"age": AGES, "deaths": deaths, "exposure": exposure}
            rows.append(pd.DataFrame(key | counts | {"mx": mx, "share": share}))
    rows = pd.concat(rows, ignore_index=True)
    truth = api.life_table(rows[[*key, "age", "mx"]], summary=True)
    return rows.drop(columns=["mx", "share"]), truth.set_index(["area", "sex"]).e0, rows.share


def scored(counts, truth, **flags):
    """Each table's row, with its error, its width, and whether its limits hold the truth."""
    found = api.life_table(counts, summary=True, **flags).set_index(["area", "sex"])
    truth = truth[found.index]
    return found.assign(
        error=found.e0 - truth,
        width=found.e0_upper - found.e0_lower,
        holds=truth.between(found.e0_lower, found.e0_upper),
    )


def in_wide_groups(counts):
    """The CRS's own, to 70+."""
    starts = np.array([0, 1, 5, 15, 25, 35, 45, 55, 65, 70])
    labels = ["0", *(f"{a}-{b - 1}" for a, b in pairwise(starts[1:])), "70+"]
    ages = np.take(labels, np.searchsorted(starts, counts.age, "right") - 1)
    key = [name for name in counts if name not in ("deaths", "exposure")]
    return counts.assign(age=ages).groupby(key, as_index=False, sort=False).sum()


def has(rows, code):
    return (
        rows.caveat_codes.astype("string")
        .str.split(",")
        .map(lambda codes: code in codes, "ignore")
        .fillna(False)
        .astype(bool)
    )
