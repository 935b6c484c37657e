"""Areas' death rates from thin or incomplete counts, with their errors. docs/registers.md

Areas are in pools, such as a state's districts in one year. A pool is fitted on its standard, and
each area on its pool.
"""

from typing import NamedTuple

import numpy as np

from jeevan.stats import topals
from jeevan.stats.hinge_search import Array, Places
from jeevan.stats.panel import Z
from jeevan.stats.topals import Counts

KNOTS = np.array([0.0, 1, 10, 20, 40, 70, 99])
ABRIDGED = np.array([0, 1, *range(5, 90, 5)])
# Standard deviations of log rates: alike at all ages, fading with age, along the spline, and in
# each five years alone.
BETWEEN_AREAS = np.array([0.1, 0.12, 0.08, 0.02])
FROM_THE_STANDARD = np.array([0.3, 0.25, 0.25, 0.08])
OF_A_REGISTER = np.array([0.5, 0.5, 0.5, 0.3])
# Completeness is measured in these bands of age.
BANDS = np.array([0, 1, 15, 35, 55, 70])
# Below this completeness, an age's count says more of where deaths are registered than of how many.
POOR = 0.6
FAR = np.log(1.3)


class Rates(NamedTuple):
    """By area and cell."""

    mx: Array
    margin_below: Array
    """From ex to its lower 95% limit."""
    margin_above: Array


class Registration(NamedTuple):
    """By area. Completeness is its pool's."""

    completeness: Array
    child_completeness: Array
    times_usual: Array
    """Its deaths against those of its pool's middle area, if they are far off. Otherwise NaN."""
    excess: Array
    """By area and cell, how many times the standard's deaths were kept. Never under 1."""


def smoothed(counts: Counts, ages: Places, pools: Places, level_error: Array) -> Rates:
    """`ages` start the cells. `level_error` is of all an area's log rates, and not from chance."""
    design, kinds = _design(ages)
    whole = topals.fit(_pooled(counts, pools), design, _precision(FROM_THE_STANDARD, kinds))
    counts = counts._replace(log_standard=counts.log_standard + whole.offsets[pools] @ design.T)
    offsets, covariance, borrowed = _within_pools(counts, pools, design, kinds)
    covariance += borrowed @ whole.covariance[pools] @ borrowed.mT
    mx = np.exp(counts.log_standard + offsets @ design.T)
    margin = _margin(mx, ages, design, covariance, [level_error[:, None]])
    return Rates(mx, margin, margin)


def corrected(
    counts: Counts, ages: Places, pools: Places, level_error: Array
) -> tuple[Rates, Registration]:
    """Each pool takes its standard's rates, or its own where they are higher."""
    design, kinds = _design(ages)
    pooled = _pooled(counts, pools)
    band = np.searchsorted(BANDS, ages[counts.starts], "right")
    found, implied = (x @ (band[:, None] == band) for x in (pooled.deaths, pooled.expected()))
    by_band = np.divide(found, implied, out=np.ones_like(found), where=implied > 0)
    excess = np.where(found - implied > 2 * np.sqrt(implied), by_band, 1)
    excess = excess[pools].repeat(np.diff(counts.starts, append=len(ages)), axis=1)

    pattern = topals.fit(pooled, design, _precision(OF_A_REGISTER, kinds)).offsets
    registered = counts._replace(log_standard=counts.log_standard + pattern[pools] @ design.T)
    trust = 1 / (1 + registered.expected() * (2 * np.maximum(POOR - by_band[pools], 0)) ** 2)
    trusted = registered._replace(deaths=trust * counts.deaths, exposure=trust * counts.exposure)
    offsets, covariance, _ = _within_pools(trusted, pools, design, kinds)
    usual = np.exp(counts.log_standard) * excess
    mx = usual * np.exp(offsets @ design.T)

    with np.errstate(invalid="ignore"):
        everyone, children, others = (
            (pooled.deaths @ among / (pooled.expected() @ among))[pools]
            for among in (
                ages[counts.starts] >= 0,
                ages[counts.starts] < 5,
                ages[counts.starts] >= 5,
            )
        )
    has_peers = np.bincount(pools)[pools] > 1
    unknown = [
        (ages >= 0) * level_error[:, None],
        (ages < 5) * (has_peers * _between_districts(children))[:, None],
        (ages >= 5) * (has_peers * _between_districts(others))[:, None],
    ]
    margin = _margin(mx, ages, design, covariance, unknown)
    times_usual = _far_from_the_rest(registered, pools)
    # The limits of such an area also hold its pool's figure.
    gap = np.isfinite(times_usual)[:, None] * (_survival(usual, ages)[2] - _survival(mx, ages)[2])
    rates = Rates(mx, margin + np.maximum(-gap, 0), margin + np.maximum(gap, 0))
    return rates, Registration(everyone, children, times_usual, excess)


def _between_districts(completeness: Array) -> Array:
    """The standard deviation of log completeness within a state, as NFHS-5 shows it."""
    return 0.03 + 0.3 * np.fmax(1 - completeness, 0)


def _design(ages: Places) -> tuple[Array, Places]:
    """Its columns, and which of the four kinds each is."""
    middles = ages + (np.diff(ages, append=ages[-1] + 10) - 1) / 2
    apart = np.abs(np.arange(len(KNOTS))[:, None] - np.arange(len(KNOTS)))
    band = np.searchsorted(ABRIDGED, ages, "right")
    columns = [
        np.ones((len(ages), 1)),
        np.maximum(1 - middles / 100, 0)[:, None],
        topals.linear_spline(middles, KNOTS) @ np.linalg.cholesky(0.6**apart),
        band[:, None] == np.unique(band),
    ]
    return np.hstack(columns), np.repeat(np.arange(4), [x.shape[1] for x in columns])


def _precision(spreads: Array, kinds: Places) -> Array:
    return np.diag(spreads[kinds] ** -2)


def _pooled(counts: Counts, pools: Places) -> Counts:
    members, first = np.unique(pools)[:, None] == pools, np.unique(pools, return_index=True)[1]
    sums = members @ counts.deaths, members @ counts.exposure
    return Counts(*sums, counts.log_standard[first], counts.shares[first], counts.starts)


def _within_pools(
    counts: Counts, pools: Places, design: Array, kinds: Places
) -> tuple[Array, Array, Array]:
    """Each area's offsets, their covariance, and how far they follow an error in the pool's."""
    size = design.shape[1]
    offsets, covariance = np.zeros((len(pools), size)), np.zeros((len(pools), size, size))
    borrowed = covariance + np.eye(size)
    if (has_peers := np.bincount(pools)[pools] > 1).any():
        peers = Counts._make([*(part[has_peers] for part in counts[:4]), counts.starts])
        precision = _precision(topals.learnt_spreads(peers, design, kinds, BETWEEN_AREAS), kinds)
        offsets[has_peers], covariance[has_peers] = topals.fit(peers, design, precision)
        borrowed[has_peers] = covariance[has_peers] @ precision
    return offsets, covariance, borrowed


def _far_from_the_rest(counts: Counts, pools: Places) -> Array:
    deaths, expected = counts.deaths.sum(axis=1), counts.expected().sum(axis=1)
    level, times = np.log((deaths + 0.5) / (expected + 0.5)), np.full(len(pools), np.nan)
    for pool in np.flatnonzero(np.bincount(pools) > 2):
        own = pools == pool
        off = level[own] - np.median(level[own])
        # 1.48 times the median distance is a standard deviation that the far ones do not move.
        limit = np.maximum(
            max(FAR, 2.5 * 1.48 * np.median(np.abs(off))), 3 / np.sqrt(expected[own] + 0.5)
        )
        times[own] = np.where(np.abs(off) > limit, np.exp(off), np.nan)
    return times


def _survival(mx: Array, ages: Places) -> tuple[Array, Array, Array]:
    """lx, the years that ride on each log rate, and ex. They serve only to size the limits."""
    hazard = np.column_stack([mx[:, :-1] * np.diff(ages), np.full(len(mx), 50)]).clip(max=50)
    alive = np.exp(hazard - np.cumsum(hazard, axis=1))
    died = alive * -np.expm1(-hazard)
    ex = _from_each_age(died / mx) / alive
    return alive, died * (ex + np.column_stack([ex[:, 1:], ex[:, -1]])) / 2, ex


def _from_each_age(values: Array) -> Array:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]


def _margin(
    mx: Array, ages: Places, design: Array, covariance: Array, unknown: list[Array]
) -> Array:
    """Half the 95% interval of ex at each age, by the delta method.

    Each of `unknown` is one more error in the log rates, by area and cell.
    """
    alive, stakes, _ = _survival(mx, ages)
    slopes = _from_each_age(stakes[..., None] * design)
    variance = ((slopes @ covariance) * slopes).sum(axis=2)
    variance += sum(_from_each_age(stakes * error) ** 2 for error in unknown)
    return np.asarray(Z * np.sqrt(variance) / alive)
