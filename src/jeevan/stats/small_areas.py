"""Areas' death rates from thin or incomplete counts, with their errors. docs/registers.md

Areas are in pools, such as a state's districts in one year. A pool is fitted on its standard, and
each area on its pool. A stray, which is far from the rest, is no part of its pool.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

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


class Areas(NamedTuple):
    pools: Places
    is_stray: NDArray[np.bool_]
    level_error: Array
    """Of all an area's log rates, and not from chance."""

    @property
    def has_peers(self) -> NDArray[np.bool_]:
        return np.asarray(np.bincount(self.pools, ~self.is_stray)[self.pools] > 1) | self.is_stray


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
    excess: Array
    """By area and cell, how many times the standard's deaths were kept. Never under 1."""


def smoothed(counts: Counts, ages: Places, areas: Areas) -> Rates:
    """`ages` start the cells."""
    (design, kinds), pools = _design(ages), areas.pools
    whole = topals.fit(_pooled(counts, areas), design, _precision(FROM_THE_STANDARD, kinds))
    counts = counts._replace(log_standard=counts.log_standard + whole.offsets[pools] @ design.T)
    offsets, covariance, borrowed = _within_pools(counts, areas, design, kinds)
    covariance += borrowed @ whole.covariance[pools] @ borrowed.mT
    mx = np.exp(counts.log_standard + offsets @ design.T)
    margin = _margin(mx, ages, design, covariance, [areas.level_error[:, None]])
    return _with_limits(mx, margin, np.exp(counts.log_standard), ages, areas)


def corrected(counts: Counts, ages: Places, areas: Areas) -> tuple[Rates, Registration]:
    """Each pool takes its standard's rates, or its own where they are higher."""
    (design, kinds), pools = _design(ages), areas.pools
    pooled = _pooled(counts, areas)
    band = np.searchsorted(BANDS, ages[counts.starts], "right")
    found, implied = (x @ (band[:, None] == band) for x in (pooled.deaths, pooled.expected()))
    by_band = np.divide(found, implied, out=np.ones_like(found), where=implied > 0)
    excess = np.where(found - implied > 2 * np.sqrt(implied), by_band, 1)
    excess = excess[pools].repeat(np.diff(counts.starts, append=len(ages)), axis=1)

    pattern = topals.fit(pooled, design, _precision(OF_A_REGISTER, kinds)).offsets
    registered = counts._replace(log_standard=counts.log_standard + pattern[pools] @ design.T)
    trust = 1 / (1 + registered.expected() * (2 * np.maximum(POOR - by_band[pools], 0)) ** 2)
    trusted = registered._replace(deaths=trust * counts.deaths, exposure=trust * counts.exposure)
    offsets, covariance, _ = _within_pools(trusted, areas, design, kinds)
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
    has_peers = areas.has_peers
    unknown = [
        (ages >= 0) * areas.level_error[:, None],
        (ages < 5) * (has_peers * _between_districts(children))[:, None],
        (ages >= 5) * (has_peers * _between_districts(others))[:, None],
    ]
    margin = _margin(mx, ages, design, covariance, unknown)
    return _with_limits(mx, margin, usual, ages, areas), Registration(everyone, children, excess)


def _with_limits(mx: Array, margin: Array, usual: Array, ages: Places, areas: Areas) -> Rates:
    """A stray's also reach its pool's figure, and as far past that as a sound area may lie."""
    alive, stakes, ex = _survival(usual, ages)
    gap = ex - _survival(mx, ages)[2]
    beyond = Z * BETWEEN_AREAS[0] * _from_each_age(stakes) / alive
    below, above = (
        np.maximum(sign * gap + beyond, 0) * areas.is_stray[:, None] for sign in (-1, 1)
    )
    return Rates(mx, margin + below, margin + above)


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


def _pooled(counts: Counts, areas: Areas) -> Counts:
    names, first = np.unique(areas.pools, return_index=True)
    members = (names[:, None] == areas.pools) & ~areas.is_stray
    sums = members @ counts.deaths, members @ counts.exposure
    return Counts(*sums, counts.log_standard[first], counts.shares[first], counts.starts)


def _within_pools(
    counts: Counts, areas: Areas, design: Array, kinds: Places
) -> tuple[Array, Array, Array]:
    """Each area's offsets, their covariance, and how far they follow an error in the pool's."""
    number, size = len(areas.pools), design.shape[1]
    offsets, covariance = np.zeros((number, size)), np.zeros((number, size, size))
    borrowed = covariance + np.eye(size)
    if (has_peers := areas.has_peers).any():
        peers, sound = (
            Counts._make([*(part[chosen] for part in counts[:4]), counts.starts])
            for chosen in (has_peers, has_peers & ~areas.is_stray)
        )
        precision = _precision(topals.learnt_spreads(sound, design, kinds, BETWEEN_AREAS), kinds)
        offsets[has_peers], covariance[has_peers] = topals.fit(peers, design, precision)
        borrowed[has_peers] = covariance[has_peers] @ precision
    return offsets, covariance, borrowed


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
