"""How high a table's values are at old ages, where all populations are most alike."""

from math import log10

import numpy as np
from numpy.typing import ArrayLike, NDArray

UNITS = (1, 100, 1000, 10_000, 100_000, 1_000_000)
# Against India's, old-age rates run from a quarter in Japan today to three times in 1901.
USUAL_LEVELS = (0.17, 3.7)


def indias_rate(ages: NDArray[np.float64]) -> NDArray[np.float64]:
    """Roughly, for adults around 2015."""
    return 0.031 * np.exp(0.083 * (ages - 65))


def level_of(ages: ArrayLike, values: ArrayLike) -> float | None:
    """Values by age, as a multiple of India's death rates. None with no old ages."""
    age, value = np.asarray(ages, float), np.asarray(values, float)
    ratios = (value / indias_rate(age))[(value > 0) & (age >= 55) & (age < 90)]
    return float(np.median(ratios)) if len(ratios) else None


def likely_unit(measure: str, ages: ArrayLike, values: ArrayLike) -> int | None:
    """What the values would have to be per, to be death rates or probabilities."""
    if measure != "mx":
        return next((unit for unit in UNITS if not (np.asarray(values) > unit).any()), None)
    level = level_of(ages, values)
    return min(UNITS, key=lambda unit: abs(log10(level / unit))) if level else None
