"""Joinpoint regression as NCI's program does it: fitting, and choosing how many joinpoints."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import special

from jeevan.stats.hinge_search import Array, count_candidates
from jeevan.stats.permutation_counts import Count
from jeevan.stats.series import Errors, Series, whitener

ALPHA = 0.05
PERMUTATIONS = 4499
SEED = 7160
# Most tests that will not reject are settled by the first block.
BLOCKS = [0, 250, 1000, 2750, PERMUTATIONS]
# Past this many sets of joinpoints, a test may also stop once it is all but sure to reject.
LONG_SEARCH = 2000
NEGLIGIBLE = 1e-6

Progress = Callable[[float], None]
"""Is told the share of the work that is done."""


@dataclass(frozen=True)
class Fit:
    series: Series
    places: tuple[int, ...]
    """The observations at which the line bends."""
    errors: Errors
    coefficients: Array
    sse: float

    @property
    def log_fitted(self) -> Array:
        return self.series.design(self.places) @ self.coefficients

    @property
    def is_exact(self) -> bool:
        return bool(np.abs(self.log_fitted - self.series.log_y).max() < 1e-10)


def fit_at(series: Series, places: tuple[int, ...]) -> Fit:
    errors = series.errors(places)
    coefficients, sse = least_squares(series.design(places), series.log_y, errors.whitener)
    return Fit(series, places, errors, coefficients, sse)


def best_fit(series: Series, joinpoints: int) -> Fit:
    """The least SSE with this many joinpoints."""
    places: tuple[int, ...] = ()
    # Under overlap the covariance depends a little on the places, so search twice.
    for _ in range(0 if joinpoints == 0 else 2 if series.overlap > 1 else 1):
        places = series.errors(places).best_places(series.log_y, joinpoints)
    return fit_at(series, places)


def select(
    series: Series, most: int, selection: str = "permutation", progress: Progress = lambda _: None
) -> Fit:
    if selection == "permutation":
        return _select_by_permutation(series, most, progress)
    fits = []
    for joinpoints in range(most + 1):
        fits.append(best_fit(series, joinpoints))
        if fits[-1].is_exact:
            return fits[-1]
        progress(joinpoints / (most + 1))
    return min(fits, key=lambda fit: criteria(fit)[selection])


def without_idle_steps(fit: Fit) -> Fit:
    """As many joinpoints with no steps, unless an F test finds that the level does shift."""
    series = fit.series
    if not series.steps:
        return fit
    plain = best_fit(Series(series.x, series.y, series.se, series.overlap), len(fit.places))
    sse = least_squares(plain.series.design(plain.places), series.log_y, fit.errors.whitener)[1]
    steps, freedom = len(series.steps), len(series.x) - len(fit.coefficients) - len(fit.places)
    most = fit.sse * (1 + steps / freedom * special.fdtri(steps, freedom, 1 - ALPHA))
    return plain if plain.is_exact or sse <= most else fit


def criteria(fit: Fit) -> dict[str, float]:
    n, k = len(fit.series.x), len(fit.places)
    misfit = np.log(fit.sse / n)
    if fit.series.overlap > 1:
        # Each model has its own covariance.
        misfit += np.linalg.slogdet(fit.errors.covariance)[1] / n
    bic, bic3 = (float(misfit + (cost * k + 2) * np.log(n) / n) for cost in (2, 3))
    weight = max((_partial_r_squared(fit, number) for number in range(k)), default=0)
    return {"bic": bic, "bic3": bic3, "wbic": (1 - weight) * bic + weight * bic3}


def least_squares(design: Array, response: Array, root: Array) -> tuple[Array, float]:
    """The coefficients and the SSE, given the errors' whitener."""
    coefficients = np.linalg.lstsq(root @ design, root @ response)[0].astype(np.float64)
    return coefficients, float(np.sum((root @ (response - design @ coefficients)) ** 2))


def _partial_r_squared(fit: Fit, number: int) -> float:
    """How much one hinge explains, between the joinpoints on either side of it."""
    edges = [-1, *fit.places, len(fit.series.x) - 1]
    window = slice(edges[number] + 1, edges[number + 2] + 1)
    design = fit.series.design((fit.places[number],))[window]
    root = whitener(fit.errors.covariance[window, window])
    line, bent = (
        least_squares(columns, fit.series.log_y[window], root)[1]
        for columns in (design[:, :-1], design)
    )
    return 1 - bent / line if line else 0


def _select_by_permutation(series: Series, most: int, progress: Progress) -> Fit:
    null, alternative = best_fit(series, 0), most

    def within_test(share: float) -> None:
        # There are always as many tests as the most joinpoints allowed.
        progress((most - alternative + len(null.places) + share) / most)

    while (fewest := len(null.places)) < alternative:
        if _rejects(null, alternative, ALPHA / (most - fewest), within_test):
            null = best_fit(series, fewest + 1)
        else:
            alternative -= 1
    return null


def _rejects(null: Fit, alternative: int, level: float, progress: Progress) -> bool:
    """Whether more joinpoints fit better than they do with the null's residuals shuffled."""
    if null.is_exact:
        return False
    series, root, search = null.series, null.errors.whitener, null.errors.search
    residuals = root @ (series.log_y - null.log_fitted)
    # Every model has the straight line in it. Taking that out keeps the digits that matter.
    fitted = search.off_line(root @ null.log_fitted)[:, None]
    joinpoints, grid = (len(null.places), alternative), null.errors.grid_for(alternative)
    if grid:
        fewer, more = null.sse, best_fit(series, alternative).sse
    else:
        fewer, more = search.least_sse(fitted + residuals[:, None], joinpoints)[:, 0]
    basis, start = np.linalg.qr(root @ series.design(null.places))[0], 0
    count = Count(
        search, grid, joinpoints, more / fewer + 1e-12, lambda: progress(start / PERMUTATIONS)
    )

    needed = math.ceil(round(level * (PERMUTATIONS + 1), 6)) - 1
    is_long = count_candidates(len(residuals), alternative) > LONG_SEARCH
    for start, stop in pairwise(BLOCKS):
        shuffled = residuals[_permutations(len(residuals))[:, start:stop]]
        # Refitting the null at its own places bounds its best fit from above.
        left = shuffled - basis @ (basis.T @ shuffled)
        count.add(fitted + shuffled, np.sum(left**2, axis=0) * (1 + 1e-9))
        # The p-value can only grow from here, so stopping changes no decision.
        if count.at_least >= needed:
            return False
        # The chance of having seen so few, were there enough in all to keep the null.
        chances = special.bdtr(np.arange(needed), needed, stop / PERMUTATIONS)
        if is_long and not count.reaches(int(np.sum(chances < NEGLIGIBLE))):
            return True
    return not count.reaches(needed)


@lru_cache(maxsize=8)
def _permutations(length: int) -> NDArray[np.intp]:
    """The same for every series, so that a result does not depend on what else is fitted."""
    order = np.tile(np.arange(length)[:, None], PERMUTATIONS)
    return np.random.default_rng(SEED).permuted(order, axis=0)
