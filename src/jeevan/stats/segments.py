"""What is reported of a joinpoint fit: annual per cent changes and joinpoints, with limits."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import special

from jeevan.stats.hinge_search import MARGIN, Array
from jeevan.stats.joinpoint import ALPHA, Fit, least_squares
from jeevan.stats.series import whitener


class Segment(NamedTuple):
    year_from: float
    year_to: float
    apc: float
    apc_lower: float
    apc_upper: float
    aapc: float
    aapc_lower: float
    aapc_upper: float
    joinpoint_lower: float | None
    joinpoint_upper: float | None
    fitted_from: float
    fitted_to: float


def segments(fit: Fit) -> list[Segment]:
    x, k = fit.series.x, len(fit.places)
    edges = [0, *fit.places, len(x) - 1]
    slopes = np.cumsum(fit.coefficients[-k - 1 :])
    covariance, freedom = _slope_covariance(fit)
    t = special.stdtrit(freedom, 1 - ALPHA / 2)
    weights = np.diff(x[edges]) / np.ptp(x)
    # NCI's limits for the average are normal ones, unless it is a single slope.
    margin = (special.ndtri(1 - ALPHA / 2) if k else t) * np.sqrt(weights @ covariance @ weights)
    average = _per_cent(float(weights @ slopes), margin)
    intervals = [(None, None), *_joinpoint_intervals(fit)]
    fitted = np.exp(fit.log_fitted)
    return [
        Segment(
            x[start],
            x[end],
            *_per_cent(slopes[n], t * np.sqrt(covariance[n, n])),
            *average,
            *intervals[n],
            fitted[start],
            fitted[end],
        )
        for n, (start, end) in enumerate(pairwise(edges))
    ]


def _per_cent(slope: float, margin: float) -> tuple[float, float, float]:
    change, lower, upper = 100 * np.expm1([slope, slope - margin, slope + margin])
    return change, lower, upper


def _slope_covariance(fit: Fit) -> tuple[Array, int]:
    """From a separate line for each segment, without the observations at the joinpoints."""
    series, lines = fit.series, len(fit.places) + 1
    kept = np.setdiff1d(np.arange(len(series.x)), fit.places)
    in_segment = np.searchsorted(fit.places, kept)[:, None] == np.arange(lines)
    levels = np.hstack([in_segment, series.step_columns[kept]])
    design = np.hstack([levels, in_segment * (series.x[kept, None] - series.x.mean())])
    if np.linalg.matrix_rank(design) < np.linalg.matrix_rank(levels) + lines:
        # A step between a segment's only two observations leaves it no slope of its own.
        # The continuous fit has one, here written with each segment's slope as a coefficient.
        kept, design = np.arange(len(series.x)), series.design(fit.places)
        design[:, -lines:-1] -= design[:, 1 - lines :]
    root = whitener(fit.errors.covariance[np.ix_(kept, kept)])
    freedom = len(kept) - int(np.linalg.matrix_rank(design))
    variance = least_squares(design, series.log_y[kept], root)[1] / freedom
    inverse = np.linalg.pinv(root @ design)
    return variance * (inverse @ inverse.T)[-lines:, -lines:], freedom


def _joinpoint_intervals(fit: Fit) -> list[tuple[float, float]]:
    """The places that an F test does not reject, and one more on each side."""
    x, k = fit.series.x, len(fit.places)
    if k == 0:
        return []
    freedom = len(x) - len(fit.coefficients) - k
    most = fit.sse * (1 + k / freedom * special.fdtri(k, freedom, 1 - ALPHA))
    intervals = []
    for number, places in enumerate(fit.errors.places_within(fit.series.log_y, k, most)):
        first = MARGIN + (MARGIN + 1) * number
        last = len(x) - (MARGIN + 1) * (k - number)
        accepted = [fit.places[number], *places]
        lower, upper = max(min(accepted) - 1, first), min(max(accepted) + 1, last)
        intervals.append((x[lower], x[upper]))
    return intervals
