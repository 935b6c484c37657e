"""One year of the cohort-component method.

People and their death rates are by state, by sex with men first, and by single year of age.
"""

import numpy as np
from scipy.interpolate import PchipInterpolator

from jeevan.stats.hinge_search import Array

OPEN_AGE = 85
AGES = np.arange(OPEN_AGE + 1)
# The part of a year that an infant who dies has lived.
INFANT_AX = 0.1
# How likely each age is to migrate: mostly from 15 to 35, some as children, and a few at any age.
MOBILITY = np.exp(-(((AGES - 25) / 10) ** 2)) + 0.2 * np.exp(-AGES / 15) + 0.05


def single_years(starts: Array, counts: Array, rates: Array) -> Array:
    """Groups are split on a smooth curve, and an open one as its death rates would thin it."""
    below = np.diff(
        PchipInterpolator(starts, np.r_[0, counts[:-1].cumsum()])(AGES[: starts[-1] + 1])
    )
    alive = np.exp(-rates[starts[-1] :].cumsum())
    alive[-1] /= -np.expm1(-rates[-1])
    return np.concatenate([below, counts[-1] * alive / alive.sum()])


def survivors(people: Array, rates: Array) -> Array:
    """The same people a year older, with nobody at age 0. Half of the year is at each age."""
    surviving = np.exp(-(rates[..., :-1] + rates[..., 1:]) / 2)
    # Those counted at age 0 have already passed most of its danger.
    surviving[..., 0] = (1 - INFANT_AX * rates[..., 0]) * np.exp(-rates[..., 1] / 2)
    older = np.zeros_like(people)
    older[..., 1:] = people[..., :-1] * surviving
    older[..., -1] += people[..., -1] * np.exp(-rates[..., -1])
    return older


def infants(births: Array, boys: Array, rates: Array) -> Array:
    """Of a year's births, those who are alive at its end."""
    born = np.column_stack([births * boys, births * (1 - boys)])
    return np.asarray(born / (1 + (1 - INFANT_AX) * rates[..., 0]))


def to_totals(people: Array, totals: Array) -> Array:
    """Few leave or enter India, so its own gap is shared by all. Migrants make up each state's."""
    people = people * totals.sum() / people.sum()
    mobile = people * MOBILITY
    gaps = (totals - people.sum(axis=(1, 2))) / mobile.sum(axis=(1, 2))
    return np.asarray(people + mobile * gaps[:, None, None])
