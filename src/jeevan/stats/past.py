"""What a series of death rates says of its pace, and of how much of its movement is noise.

A zero is a small sample's luck, as much as a high rate is. So every step here keeps the mean of the
rates: taking logarithms would lower it, and filling in the zeros would raise it.
"""

from typing import NamedTuple

import numpy as np

from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Panel, fill_zeros

# Five-year means hide the changes in level, which show only over a longer lag.
LAG = 5
# The standard deviation of a year's lasting change in a log rate lies between these. More than
# that is a fault or a change in the recording, which does not add up over the years.
LEAST_STEP, MOST_STEP = 0.015, 0.04
# With one death in a series, the best line through it would be vertical.
STEEPEST = 0.15
RADIX = 100_000


class Past(NamedTuple):
    """By population and age. Steps and noise are of the rates, then their means from each age."""

    pace: Array
    pace_variance: Array
    """From sampling alone."""
    step_variance: Array
    noise_variance: Array
    rates: Array
    """By population, year and age, as they were summarised."""
    span: float
    """The years over which the pace is measured."""


def summarise(panel: Panel) -> Past:
    years, rates = panel.years, _rates(panel)
    trend = _trend(years, rates)
    noise = _evened_over_age(_noise(rates / trend), panel.weights)
    # A share p of years with no death goes with -ln p deaths a year, and a variance of 1 over that.
    with np.errstate(divide="ignore"):
        noise = np.maximum(noise, -1 / np.log((rates == 0).mean(axis=1)))
    # The rate's logarithm where there is no noise, and nearly linear in it where there is much.
    damping = noise[:, None]
    log_rates = np.log(trend) + (1 + damping) * np.log(
        (rates / trend + damping + 1e-12) / (1 + damping)
    )
    # The weighted mean of the log rates from each age on moves as ex at that age does.
    above = np.cumsum((panel.weights[:, None] * log_rates)[..., ::-1], axis=-1)[..., ::-1]
    means = above / np.cumsum(panel.weights[:, ::-1], axis=-1)[:, None, ::-1]
    series = np.stack([log_rates, means])

    ends = min(3, max(1, len(years) // 4))
    span = years[-ends:].mean() - years[:ends].mean()
    pace = (series[:, :, -ends:].mean(axis=2) - series[:, :, :ends].mean(axis=2)) / span
    detrended = series - pace[:, :, None] * (years - years[-1])[:, None]

    noises = np.stack([noise, _noise(detrended[1])])
    lag = int(np.clip(round(LAG / np.median(np.diff(years))), 1, (len(years) - 1) // 2))
    gap = (years[lag:] - years[:-lag]).mean()
    moved = ((detrended[:, :, lag:] - detrended[:, :, :-lag]) ** 2).mean(axis=2)
    # Taking out the pace also took out part of the movement.
    steps = np.maximum(moved - 2 * noises, 0) / gap / (1 - gap / np.ptp(years))
    steps = np.minimum(steps, MOST_STEP**2)
    return Past(pace[0], 2 * noise / ends / span**2, steps, noises, rates, span)


def lengthened(past: Past, panel: Panel, usual: Array) -> Past:
    """The pace over the earlier years too, for which only the gain in e0 is known.

    Their pace at each age is the multiple of the `usual` one that would give that gain.
    """
    if panel.earlier is None:
        return past
    years, gains = panel.earlier
    weights = panel.weights / RADIX * np.exp(-usual * past.span)
    multiples = np.linspace(0, 4, 81)
    lost = weights[:, None] * np.expm1(-usual * multiples[:, None] * years[:, None, None])
    found = [np.interp(*pair, multiples) for pair in zip(gains, lost.sum(axis=2), strict=True)]
    own = (past.span / (past.span + years))[:, None]
    return past._replace(
        pace=own * past.pace + (1 - own) * np.outer(found, usual),
        pace_variance=own**2 * past.pace_variance,
    )


def last_level(years: Array, past: Past, pace: Array) -> Array:
    """The logarithm of a random walk's last level, seen through noise: a weighted mean of the
    rates, each carried on to the last year at this pace. With no noise, it is the last rate."""
    carried = past.rates * np.exp(pace[:, None] * (years[-1] - years)[:, None])
    steps, noise = np.maximum(past.step_variance[0], LEAST_STEP**2), past.noise_variance[0]
    level, doubt = carried[:, 0], noise
    for index, gap in enumerate(np.diff(years), 1):
        doubt = doubt + steps * gap
        gain = doubt / (doubt + noise)
        level, doubt = level + gain * (carried[:, index] - level), doubt * (1 - gain)
    return np.asarray(np.log(level))


def _rates(panel: Panel) -> Array:
    rates = np.exp(panel.log_rates)
    # A lone zero may be a gap, and must not set an end of the series. It is filled, and its age's
    # rates are lowered alike to keep their mean.
    has_lone_zero = (rates == 0).sum(axis=1, keepdims=True) == 1
    if has_lone_zero.any():
        spread = np.exp(fill_zeros(panel.years, rates)) * (1 - 1 / len(panel.years))
        rates = np.where(has_lone_zero, spread, rates)
    # An age with no death in any year takes half the lowest mean rate of the others.
    means = rates.mean(axis=1, keepdims=True)
    lowest = np.where(means > 0, means, np.inf).min(axis=2, keepdims=True)
    return np.where(means > 0, rates, lowest / 2)


def _trend(years: Array, rates: Array) -> Array:
    """Each age's exponential by Poisson likelihood: the one with the same mean year of death."""
    t = (years - years.mean())[:, None]
    shares = rates / rates.sum(axis=1, keepdims=True)
    target = (shares * t).sum(axis=1, keepdims=True)
    slope = np.zeros_like(target)
    for _ in range(8):
        shares = np.exp(slope * t)
        shares /= shares.sum(axis=1, keepdims=True)
        mean = (shares * t).sum(axis=1, keepdims=True)
        variance = (shares * t**2).sum(axis=1, keepdims=True) - mean**2
        slope = np.clip(slope + (target - mean) / variance, -STEEPEST, STEEPEST)
    return np.asarray(shares * rates.sum(axis=1, keepdims=True))


def _noise(values: Array) -> Array:
    """Noise that does not last makes one change undo the last."""
    changes = np.diff(values, axis=1)
    undone = -(changes[:, 1:] * changes[:, :-1]).mean(axis=1)
    return np.asarray(np.maximum(undone, 0))


def _evened_over_age(noise: Array, weights: Array) -> Array:
    """One age's estimate is rough, so half comes from the rule that few deaths mean much noise."""
    return np.asarray((noise + np.median(noise * weights, axis=1, keepdims=True) / weights) / 2)
