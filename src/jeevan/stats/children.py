"""Child mortality that starts from its last published figure, at its own recent pace.

People hold these forecasts against that figure, so it is not smoothed. docs/forecasts.md
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Z
from jeevan.stats.past import LEAST_STEP
from jeevan.stats.pooled import PACE_SPREAD, PERSISTENCE

RECENT_YEARS = 10
# How far a state's pace of infant mortality has changed from one span of years to the next.
PACE_CHANGE = 0.02


class Pace(NamedTuple):
    """Of the logarithm of infant mortality."""

    own: float
    shared: float
    variance: float
    """Of `own`."""
    noise: float
    """The variance of one year's figure about the trend."""


def paces(series: Sequence[tuple[Array, Array]]) -> list[Pace]:
    """Each population's years and infant rates. A noisy pace is drawn toward the mean of all."""
    slopes, doubts, noises = np.transpose([_line(*each) for each in series])
    shared = min(np.average(slopes, weights=1 / (doubts + PACE_SPREAD**2)), 0)
    trust = PACE_SPREAD**2 / (PACE_SPREAD**2 + doubts)
    own = shared + trust * (slopes - shared)
    return [Pace(x, shared, *rest) for x, *rest in zip(own, trust * doubts, noises, strict=True)]


def path(pace: Pace, h: Array) -> tuple[Array, Array]:
    """The change in the log rate after h years, and half its 95% interval."""
    own_years = (1 - PERSISTENCE**h) / -np.log(PERSISTENCE)
    change = pace.shared * h + (pace.own - pace.shared) * own_years
    # Chance is in the figure that it starts from, and in the one that will be published.
    variance = 2 * pace.noise + LEAST_STEP**2 * h + (pace.variance + PACE_CHANGE**2) * own_years**2
    return change, Z * np.sqrt(variance)


def _line(years: Array, rates: Array) -> tuple[float, float, float]:
    is_recent = (years >= years[-1] - RECENT_YEARS) & (rates > 0)
    if is_recent.sum() < 3:
        return 0, 1, 0
    years = years[is_recent] - years[is_recent].mean()
    (slope, _), ((variance, _), _) = np.polyfit(years, np.log(rates[is_recent]), 1, cov=True)
    return slope, variance, variance * np.sum(years**2)
