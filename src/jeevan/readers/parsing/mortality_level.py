"""How high a table's values are at old ages, where all populations are most alike."""

from collections.abc import Iterable
from math import exp, log10
from statistics import median

UNITS = (1, 100, 1000, 10_000, 100_000, 1_000_000)
# Against India's, old-age rates run from a quarter in Japan today to three times in 1901.
USUAL_LEVELS = (0.17, 3.7)


def level_of(rates: Iterable[tuple[int, float | None]]) -> float | None:
    """Values by age, as a multiple of India's death rates around 2015. None with no old ages."""
    ratios = [
        value / (0.031 * exp(0.083 * (age - 65)))
        for age, value in rates
        if value and 55 <= age < 90
    ]
    return median(ratios) if ratios else None


def likely_unit(level: float) -> int:
    """What values at this level would have to be per, to be death rates."""
    return min(UNITS, key=lambda unit: abs(log10(level / unit)))
