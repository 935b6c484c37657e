"""The default forecast: each population starts from its own rates, at a pace that it shares.

docs/forecasts.md gives the reasons, and the backtests.
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Forecast, Panel, Z, with_limits
from jeevan.stats.past import LEAST_STEP, Past, last_level, lengthened, summarise

Mask = NDArray[np.bool]

# How much an area keeps at first of its own departure from the shared pace, and how much it keeps
# in the end of its own departure from the shared gap between the sexes.
OWN_SHARE = 0.5
# What is left of a departure after each year, so that no gap grows without limit.
PERSISTENCE = 0.9
# Old-age rates are too badly recorded to show their pace. Between these ages the measured pace
# gives way to a long-run one.
OLD_AGES, LONG_RUN_PACE = (55, 85), (-0.015, -0.003)
# The standard deviation of true paces, per year, against which a noisy one is weighed.
PACE_SPREAD = 0.015
# The standard deviation of a lasting change in pace, per year, that the past cannot show.
PACE_CHANGE = 0.005
# SRS's rates have shifted in most states at once in five of 13 years. The log rates are taken to
# break about as often, by this much. A break may undo an earlier one, so they do not add up.
BREAKS_A_YEAR, BREAK = 0.5, 0.08


class People(NamedTuple):
    """Who a population is. Those of one `place` keep in step."""

    place: Hashable
    sex: str = "total"
    residence: str = "total"
    is_in_pool: bool = True
    """False for a region, whose states are there already."""


def forecast(
    panels: Sequence[Panel],
    horizons: Sequence[Array],
    ages: Sequence[int] = (0, 1, *range(5, 90, 5)),
    people: Sequence[People] | None = None,
) -> list[Forecast]:
    """All the panels have these ages. `people` has one entry for each of their populations."""
    pasts = [summarise(panel) for panel in panels]
    count = sum(len(past.pace) for past in pasts)
    who = pd.DataFrame(people or map(People, range(count)), columns=People._fields)
    pool = who["is_in_pool"].to_numpy() | ~who["is_in_pool"].any()
    measured, long_run = _old_age_prior(ages)
    usual = measured * _paces(pasts, who, pool)[0] + (1 - measured) * long_run
    pasts = [lengthened(past, panel, usual) for past, panel in zip(pasts, panels, strict=True)]
    lasting, fading = _paces(pasts, who, pool)
    lasting, fading = measured * lasting + (1 - measured) * long_run, measured * fading

    rows = np.split(np.arange(count), np.cumsum([len(past.pace) for past in pasts])[:-1])
    levels = np.concatenate(
        [
            last_level(panel.years, past, lasting + fading[own] / OWN_SHARE)
            for panel, past, own in zip(panels, pasts, rows, strict=True)
        ]
    )
    to_come = _closing_of_sex_gaps(levels, who, pool)
    to_come += fading / (1 - PERSISTENCE)
    steps = np.concatenate([past.step_variance for past in pasts], axis=1)[:, pool].mean(axis=1)

    forecasts = []
    for panel, past, own, ahead in zip(panels, pasts, rows, horizons, strict=True):
        h = ahead[:, None]
        log_rates = levels[own, None] + lasting * h + to_come[own, None] * (1 - PERSISTENCE**h)
        of_rates, of_means = _margins(past, steps, measured / np.ptp(panel.years), h)
        forecasts.append(with_limits(log_rates, of_rates, of_means))
    return forecasts


def _old_age_prior(ages: Sequence[int]) -> tuple[Array, Array]:
    """By age, the weight of the measured pace, and the long-run pace that has the rest."""
    # An open group that starts early holds the oldest too.
    typical = np.array([*ages[:-1], max(ages[-1], (ages[-1] + OLD_AGES[1]) / 2)])
    return np.interp(typical, OLD_AGES, (1, 0)), np.interp(typical, OLD_AGES, LONG_RUN_PACE)


def _paces(pasts: Sequence[Past], who: pd.DataFrame, pool: Mask) -> tuple[Array, Array]:
    """The pool's lasting pace, and each population's fading departure from it."""
    paces = np.concatenate([past.pace for past in pasts])
    doubts = np.concatenate([past.pace_variance for past in pasts])
    weights = 1 / (doubts[pool] + PACE_SPREAD**2)
    weights /= weights.sum(axis=0)
    shared = _shrunk((weights * paces[pool]).sum(axis=0), (weights**2 * doubts[pool]).sum(axis=0))
    # A rise in a short series is rarely the start of a rise without end.
    lasting = np.minimum(smoothed_over_age(shared[None])[0], 0)
    places = pd.factorize(who["place"])[0]
    pace, doubt = (pd.DataFrame(v).groupby(places).transform("mean") for v in (paces, doubts))
    own = shared + (pace.to_numpy() - shared) * _trust(doubt.to_numpy())
    return lasting, OWN_SHARE * (smoothed_over_age(own) - lasting)


def _shrunk(pace: Array, doubt: Array) -> Array:
    """A noisy pace is drawn to that of all ages, and that to no change, as far as it is noise."""
    weights = 1 / (doubt + PACE_SPREAD**2)
    weights /= weights.sum()
    overall = weights @ pace * _trust(weights**2 @ doubt)
    return np.asarray(overall + (pace - overall) * _trust(doubt))


def _trust(doubt: Array) -> Array:
    return PACE_SPREAD**2 / (PACE_SPREAD**2 + doubt)


def _closing_of_sex_gaps(levels: Array, who: pd.DataFrame, pool: Mask) -> Array:
    """How far each log rate moves in the end, as its place's gap draws toward the pool's."""
    numbered = who.reset_index(names="row")
    men, women = (numbered[numbered["sex"] == sex] for sex in ("male", "female"))
    pairs = men.merge(women, on=["place", "residence"])
    male, female = pairs["row_x"].to_numpy(), pairs["row_y"].to_numpy()
    moves = np.zeros_like(levels)
    if pool[male].any():
        gaps = levels[male] - levels[female]
        excess = (1 - OWN_SHARE) * (gaps - gaps[pool[male]].mean(axis=0))
        moves[male], moves[female] = -excess / 2, excess / 2
    return moves


def _margins(past: Past, shared_steps: Array, pace_error: Array, h: Array) -> Array:
    """Half the 95% interval of the log rates, and of their means from each age on."""
    steps = np.maximum((past.step_variance + shared_steps[:, None]) / 2, LEAST_STEP**2)
    # From the variance of a rate over its mean, to that of its logarithm.
    noise = np.log1p(past.noise_variance)
    changes = (
        # Changes in level to come, and the error that past ones left in the area's own pace.
        steps[:, :, None] * (h + OWN_SHARE**2 * pace_error * h**2) + (PACE_CHANGE * h) ** 2
    )
    # A long series shows its own breaks. A short, calm one must not be taken to promise none.
    changes = np.maximum(changes, BREAK**2 * -np.expm1(-BREAKS_A_YEAR * h) + LEAST_STEP**2 * h / 2)
    # Sampling noise in the value that will be observed, and what the filter left in the start.
    variance = changes + (noise + np.minimum(noise, np.sqrt(steps * noise)))[:, :, None]
    # Never quite zero, as in the last year of a series with no noise, since it is a divisor.
    return np.asarray(Z * np.sqrt(variance + 1e-18))


def smoothed_over_age(pace: Array) -> Array:
    """Infancy keeps its own pace. It is well measured, and unlike that of the ages after it."""
    later = np.pad(pace[:, 1:], [(0, 0), (1, 1)], mode="edge")
    return np.hstack([pace[:, :1], (later[:, :-2] + 2 * later[:, 1:-1] + later[:, 2:]) / 4])
