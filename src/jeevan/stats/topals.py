"""TOPALS: deaths as Poisson, at a standard's rates times the exponential of a spline in age."""

from typing import NamedTuple

import numpy as np

from jeevan.stats.hinge_search import Array, Places

MOST_STEPS = 60
SETTLED = 1e-6
LEARNING_ROUNDS = 25
# The usual spread counts for as much as this many areas whose offsets are known exactly.
WEIGHT_OF_THE_USUAL = 3


class Counts(NamedTuple):
    """Areas with the same age groups. A group is one or more cells of age."""

    deaths: Array
    """By area and group, as is the exposure."""
    exposure: Array
    log_standard: Array
    """By area and cell, as are the shares."""
    shares: Array
    """Of its group's people."""
    starts: Places
    """Each group's first cell."""

    def expected(self) -> Array:
        rates = np.add.reduceat(self.shares * np.exp(self.log_standard), self.starts, axis=1)
        return np.asarray(self.exposure * rates)


class Fit(NamedTuple):
    offsets: Array
    """By area and column of the design."""
    covariance: Array


def linear_spline(ages: Array, knots: Array) -> Array:
    """A column for each knot, which is 1 there and 0 at the others."""
    return np.column_stack([np.interp(ages, knots, hat) for hat in np.eye(len(knots))])


def fit(counts: Counts, design: Array, precision: Array) -> Fit:
    """The most likely offsets, under a normal prior with this precision."""
    offsets = np.zeros((len(counts.deaths), design.shape[1]))
    for _ in range(MOST_STEPS):
        found = _step(counts, design, precision, offsets)
        if np.abs(found.offsets - offsets).max() < SETTLED:
            break
        offsets = found.offsets
    return found


def learnt_spreads(counts: Counts, design: Array, kinds: Places, usual: Array) -> Array:
    """By empirical Bayes, the standard deviation between areas of each kind of column's offsets."""
    variances, offsets = usual**2, np.zeros((len(counts.deaths), design.shape[1]))
    for _ in range(LEARNING_ROUNDS):
        offsets, covariance = _step(counts, design, np.diag(1 / variances[kinds]), offsets)
        # MacKay's rule: the squared offsets, over how many of them the data have measured.
        measured = 1 - covariance.diagonal(axis1=1, axis2=2) / variances[kinds]
        squares, number = (np.bincount(kinds, x.sum(axis=0)) for x in (offsets**2, measured))
        variances = (squares + WEIGHT_OF_THE_USUAL * usual**2) / (number + WEIGHT_OF_THE_USUAL)
    return np.sqrt(variances)


def _step(counts: Counts, design: Array, precision: Array, offsets: Array) -> Fit:
    """One step of Fisher's scoring, cut short where it would change a rate more than e-fold."""
    parts = counts.shares * np.exp(counts.log_standard + offsets @ design.T)
    rates = np.add.reduceat(parts, counts.starts, axis=1)
    slopes = np.add.reduceat(parts[..., None] * design, counts.starts, axis=1) / rates[..., None]
    expected = counts.exposure * rates
    score = np.einsum("agk,ag->ak", slopes, counts.deaths - expected) - offsets @ precision
    covariance = np.linalg.inv(slopes.mT @ (slopes * expected[..., None]) + precision)
    step = np.einsum("akj,aj->ak", covariance, score)
    reach = np.abs(step @ design.T).max(axis=1, keepdims=True)
    return Fit(offsets + step / np.maximum(reach, 1), covariance.astype(np.float64, copy=False))
