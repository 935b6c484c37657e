"""Made-up hazards by cause, and what they imply, by fine steps of age."""

import numpy as np
import pandas as pd

from support import ABRIDGED, LABELS

STEP = 0.002
AGES = np.arange(0, 130, STEP) + STEP / 2
GROUPS = np.searchsorted(ABRIDGED, AGES, "right") - 1


def hazards(heart=1.0, injuries=1.0):
    return {
        "Infections": 0.15 * np.exp(-4 * AGES) + 0.0004 + 0.00001 * np.exp(0.09 * AGES),
        "Heart disease": heart * 0.00002 * np.exp(0.1 * AGES),
        "Injuries": injuries * (0.0003 + 0.0012 * np.exp(-(((AGES - 25) / 10) ** 2))),
    }


def alive(hazard):
    return np.exp(-STEP * (np.cumsum(hazard) - hazard / 2))


def counts(births=1e5, **levels):
    """A stationary population's deaths by cause, in a column of causes."""
    own = hazards(**levels)
    living = births * STEP * alive(sum(own.values()))
    people = np.bincount(GROUPS, living).round()
    tables = (
        {"age": LABELS, "cause": name, "deaths": np.bincount(GROUPS, living * hazard).round()}
        for name, hazard in own.items()
    )
    return pd.concat(pd.DataFrame(table).assign(population=people) for table in tables)
