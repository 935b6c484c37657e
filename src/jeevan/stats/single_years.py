"""From the hazards of age groups to those of single years, up to 110. docs/single-years.md"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from jeevan.stats.hinge_search import Array, Places

OLDEST = 110
# The years past OLDEST that the tail is followed for, to find the open group's ex.
BEYOND = 30
# How fast the log-odds of dying may rise with age in the tail. Human populations have about 0.1,
# but an open group that lives too long leaves a choice between a flat tail and a step down.
SLOPES = (0.0, 0.14)
# The years over which the tail's level moves, so that the rates take no step.
PHASE_IN = 10
# The year of the open group that is the spline's last knot.
JOIN = 2
NO_DEATHS = 1e-7
ROUNDS = 40


class SingleYears(NamedTuple):
    """A row for each table, and a column for each age. The last is the open group."""

    mx: Array
    ax: Array


def single_years(ages: Places, hazards: Array, ax: Array, open_ex: Array) -> SingleYears:
    """`ages` are the groups' starts, the open one last. `hazards` are -ln(1 - qx) of the rest."""
    if ages[0] == 0 and ages[1] > 1:
        ages, hazards, ax = _with_infants_apart(ages, hazards, ax)
    length = max(OLDEST - int(ages[-1]), 0) + BEYOND
    tail = _tail(np.repeat(hazards / np.diff(ages), np.diff(ages), axis=1), open_ex, length)
    # The spline heads for the tail, and the tail then starts again from where the spline ends.
    known = _within_groups(ages, hazards, tail[:, JOIN])
    tail = _tail(known, open_ex, length)
    hazard = np.hstack([known, tail])

    # Those who die in a year live half of it, less if the hazard is high and more if it is rising.
    rise = np.gradient(np.log(np.maximum(hazard, NO_DEATHS)), axis=1).clip(-0.5, 0.5)
    lived = _share_lived(hazard) + rise / 12
    is_single = np.diff(ages) == 1
    lived[:, ages[:-1][is_single] - ages[0]] = ax[:, is_single]
    last = OLDEST - int(ages[0])
    qx = -np.expm1(-hazard[:, :last])
    last_ex = open_ex if ages[-1] == OLDEST else _expectation(hazard[:, last:])
    return SingleYears(
        np.column_stack([qx / (1 - (1 - lived[:, :last]) * qx), 1 / last_ex]),
        np.column_stack([lived[:, :last], last_ex]),
    )


def _with_infants_apart(ages: Places, hazards: Array, ax: Array) -> tuple[Places, Array, Array]:
    """The first group's ax tells what share of its deaths were infants', who live 0.15 years."""
    share = ((2.5 - ax[:, 0]) / (2.5 - 0.15)).clip(0.2, 0.9)
    infants = -np.log1p(share * np.expm1(-hazards[:, 0]))
    split = np.column_stack([infants, hazards[:, 0] - infants, hazards[:, 1:]])
    return np.insert(ages, 1, 1), split, np.column_stack([np.full(len(ax), 0.15), ax])


def _within_groups(ages: Places, hazards: Array, beyond: Array) -> Array:
    """A monotone spline through the log hazards, moved until each group adds up to its own."""
    years, widths = np.arange(ages[0], ages[-1]), np.diff(ages)
    if len(widths) == len(years):
        return hazards
    group, starts = np.repeat(np.arange(len(widths)), widths), ages[:-1] - ages[0]
    # Mortality falls with the logarithm of age in childhood, and rises with age itself later.
    spanned = np.append(years, ages[-1] + JOIN)
    scale, last = np.split(spanned + 40 * np.log((spanned + 0.3) / (spanned + 10)), [-1])
    knots = np.append(np.add.reduceat(scale, starts) / widths, last)
    wanted = np.maximum(hazards, NO_DEATHS)
    # A group with no deaths must not drag its neighbours down with it.
    wanted = np.where(hazards > 0, wanted, np.quantile(wanted, 0.2, axis=1, keepdims=True))
    levels = np.log(wanted / widths)
    for _ in range(ROUNDS):
        curve = np.exp(_spline(knots, np.column_stack([levels, np.log(beyond)]), scale))
        sums = np.add.reduceat(curve, starts, axis=1)
        levels += 0.8 * np.log(wanted / sums)
    return np.asarray(curve * (hazards / sums)[:, group])


def _spline(knots: Array, levels: Array, at: Array) -> Array:
    """Straight beyond the first and last knots, where a cubic would swing."""
    # Here, since the forecasts need only OLDEST, and it takes a second to load.
    from scipy.interpolate import PchipInterpolator

    spline, inside = PchipInterpolator(knots, levels, axis=1), at.clip(knots[0], knots[-1])
    return np.asarray(spline(inside) + spline(inside, 1) * (at - inside))


def _tail(known: Array, open_ex: Array, years: int) -> Array:
    """Kannisto's logistic curve, which keeps the open group's ex.

    It carries on from the last known ages, at whatever slope gives that ex. Only if no slope
    will do is its level moved too.
    """
    odds = logit(known[:, -5:].clip(NO_DEATHS, 0.9))
    recent, lead = odds.mean(axis=1, keepdims=True), (odds.shape[1] + 1) / 2
    since = np.arange(years)
    phased = np.minimum((since + 1) / PHASE_IN, 1)

    def curve(slope: Array, shift: Array) -> Array:
        rise = slope[:, None] * (since + lead)
        return np.asarray(expit(recent + rise + shift[:, None] * phased))

    none = np.zeros(len(known))
    slope = _solve(lambda b: curve(b, none), none + SLOPES[0], none + SLOPES[1], open_ex)
    shape = curve(slope, _solve(lambda shift: curve(slope, shift), none - 3, none + 3, open_ex))
    # An ex that is further off still, as with under a year to live, takes a plain factor.
    factor = _solve(lambda log: shape * np.exp(log)[:, None], none - 12, none + 12, open_ex)
    return np.asarray(shape * np.exp(factor)[:, None])


def _solve(hazards: Callable[[Array], Array], low: Array, high: Array, ex: Array) -> Array:
    """By bisection, for each table at once. The hazards rise with the argument."""
    for _ in range(ROUNDS):
        middle = (low + high) / 2
        is_too_long = _expectation(hazards(middle)) > ex
        low, high = np.where(is_too_long, middle, low), np.where(is_too_long, high, middle)
    return low


def _expectation(hazard: Array) -> Array:
    """At the first age. The last hazard holds for ever."""
    alive = np.exp(-np.cumsum(hazard, axis=1) + hazard)
    rise = np.gradient(np.log(hazard), axis=1).clip(-0.5, 0.5)
    lived = alive * (1 + np.expm1(-hazard) * (1 - _share_lived(hazard) - rise / 12))
    return np.asarray(lived[:, :-1].sum(axis=1) + alive[:, -1] / hazard[:, -1])


def _share_lived(hazard: Array) -> Array:
    """Under a constant hazard."""
    steady = np.maximum(hazard, 1e-4)
    return 1 / steady - 1 / np.expm1(steady)
