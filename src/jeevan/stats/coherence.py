"""Makes forecasts agree: a whole with its sexes, and a country with its states."""

from collections.abc import Sequence

import numpy as np

from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Forecast, Z, with_limits
from jeevan.stats.pooled import OWN_SHARE, PERSISTENCE, smoothed_over_age

# As in the macro share_of_births.
BOYS = 0.525
# A ratio beyond this, on the log scale, is a small sample's luck.
WIDEST_GAP = 1.5
# The standard deviation of a year's lasting change in the log ratio of men's rates to women's: at
# one age, and over many. The second moves the gap in e0 by 1.1 years in ten, as in HLD's states.
GAP_STEP, MEAN_GAP_STEP = 0.06, 0.026


def sex_gaps(men: Array, women: Array) -> tuple[Array, Array]:
    """By place and age, the log ratio of these rates, and where it settles."""
    now = np.log((men + 1e-5) / (women + 1e-5)).clip(-WIDEST_GAP, WIDEST_GAP)
    own = smoothed_over_age(now)
    return now, OWN_SHARE * own + (1 - OWN_SHARE) * own.mean(axis=0)


def split(
    whole: Forecast, ages: Sequence[int], now: Array, settled: Array, years_on: Array
) -> tuple[Forecast, Forecast]:
    """Men's and women's forecasts, whose life tables together are the whole's.

    `years_on` counts from the year of the gap `now`.
    """
    gap = settled + (now - settled) * PERSISTENCE ** years_on.clip(0)[:, None]
    women = _womens_rates(np.exp(whole.log_rates), np.exp(gap), np.diff([*ages, np.inf]))
    # Each sex takes half of a change in the gap.
    drift = (Z / 2) ** 2 * np.abs(years_on)[:, None]
    margin = np.sqrt(whole.margin**2 + drift * GAP_STEP**2)
    of_means = np.sqrt((whole.shift * whole.reach) ** 2 + drift * MEAN_GAP_STEP**2)
    men = with_limits(np.log(women) + gap, margin, of_means)
    return men, men._replace(log_rates=np.log(women))


def _womens_rates(rates: Array, ratio: Array, widths: Array) -> Array:
    """A rate for both sexes is a mean of theirs, weighted by the years that each lives there."""
    women, men_alive = rates.copy(), np.full(rates.shape[:-1], BOYS)
    for age, width in enumerate(widths):
        for _ in range(12):
            pair = np.stack([ratio[:, age] * women[..., age], women[..., age]])
            alive = np.stack([men_alive, 1 - men_alive])
            deaths = -alive * np.expm1(-width * pair)
            women[..., age] *= rates[..., age] * (deaths / pair).sum(axis=0) / deaths.sum(axis=0)
        left = alive - deaths + 1e-300
        men_alive = left[0] / left.sum(axis=0)
    return women


def matched(whole: Forecast, part: Forecast, move: Array) -> Forecast:
    """A part with its rates moved, and no surer than its whole, whose changes are also its own."""
    of_means = np.maximum(part.shift * part.reach, whole.shift * whole.reach)
    return with_limits(part.log_rates + move, np.maximum(part.margin, whole.margin), of_means)


def to_match(whole: Array, parts: Array, people: Array) -> Array:
    """What to add to every part's log rates, for their deaths to add up to the whole's.

    `parts` is by part, horizon and age, and `people` by part and age.
    """
    shares = people / people.sum(axis=0)
    return np.asarray(whole - np.log((shares[:, None] * np.exp(parts)).sum(axis=0)))
