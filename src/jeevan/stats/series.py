"""A series on the log scale, and the covariance of its errors."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from jeevan.stats import permutation_counts
from jeevan.stats.bounded_search import BoundedFits, Grid
from jeevan.stats.hinge_search import Array, HingeSearch, count_candidates

# Variances of sampling error to try, as multiples of the variance of rounding. A short series
# easily hides that much. Assuming less would find false joinpoints, and make the limits too narrow.
NOISE_TO_ROUNDING = np.geomspace(5, 1e5, 14)
ONLY = np.array([0])


class Errors:
    """A covariance of the errors, and the search for joinpoints under it."""

    def __init__(self, x: Array, covariance: Array, steps: Array) -> None:
        self.covariance = covariance
        self.whitener = whitener(covariance)
        self.search = HingeSearch(x, self.whitener, steps)
        self._x = x
        self._can_bound = np.count_nonzero(covariance) == len(covariance) and not steps.size

    def grid_for(self, joinpoints: int) -> Grid | None:
        """For a search that is long, and that can be bounded: the errors must be independent."""
        is_long = count_candidates(len(self._x), joinpoints) > permutation_counts.SHORT_SEARCH
        return self._grid if is_long and self._can_bound else None

    def best_places(self, log_y: Array, joinpoints: int) -> tuple[int, ...]:
        response = self.whitener @ log_y
        if (grid := self.grid_for(joinpoints)) is None:
            return self.search.profile(response, joinpoints)[0]
        fits = BoundedFits(grid, self.search.off_line(response[:, None]), joinpoints)
        _, places = fits.least_sse(joinpoints, ONLY, fits.good_sse(joinpoints, ONLY) + 1e-300)
        return tuple(places[0].tolist())

    def places_within(self, log_y: Array, joinpoints: int, most: float) -> list[list[int]]:
        """For each joinpoint, where it stands in the fits whose SSE is at most this."""
        response = self.whitener @ log_y
        if (grid := self.grid_for(joinpoints)) is None:
            is_within = self.search.profile(response, joinpoints)[1] <= most
        else:
            fits = BoundedFits(grid, self.search.off_line(response[:, None]), joinpoints)
            is_within = np.zeros((joinpoints, len(response)), bool)
            for _, sets, _ in fits.within(joinpoints, ONLY, np.array([most])):
                is_within[np.arange(joinpoints), sets] = True
        return [np.flatnonzero(row).tolist() for row in is_within]

    @cached_property
    def _grid(self) -> Grid:
        return Grid(self._x, 1 / self.covariance.diagonal())


@dataclass(frozen=True)
class Series:
    x: Array
    """Distinct and in order."""
    y: Array
    se: Array | None = None
    overlap: float = 1
    """Each y is a mean over this many units of x. At 1, errors are taken as independent."""
    steps: tuple[int, ...] = ()
    """The observations from which the level may differ, as when the territory changes."""

    _errors: dict[bytes, Errors] = field(default_factory=dict, repr=False)

    @cached_property
    def log_y(self) -> Array:
        return np.log(self.y)

    @cached_property
    def step_columns(self) -> Array:
        return (np.arange(len(self.x))[:, None] >= np.array(self.steps)).astype(float)

    def design(self, places: tuple[int, ...]) -> Array:
        """An intercept, the steps, x, and a hinge at each of these observations."""
        hinges = (np.maximum(self.x - self.x[place], 0) for place in places)
        return np.column_stack(
            [np.ones_like(self.x), self.step_columns, self.x - self.x[0], *hinges]
        )

    def errors(self, places: tuple[int, ...]) -> Errors:
        covariance = self._covariance(places)
        key = covariance.tobytes()
        if key not in self._errors:
            self._errors[key] = Errors(self.x, covariance, self.step_columns)
        return self._errors[key]

    def _covariance(self, places: tuple[int, ...]) -> Array:
        """The errors' covariance, up to a factor, given the model that bends at these places.

        Overlapping means share their sampling error, and vary smoothly. Rounding does not, and
        whitening for the overlap alone would blow it up. So both are counted, in the proportion
        that has the greatest restricted likelihood.
        """
        spread = np.ones_like(self.y) if self.se is None else self.se / self.y
        if self.overlap <= 1:
            return np.diag(spread**2)
        shared = np.maximum(1 - np.abs(self.x[:, None] - self.x) / self.overlap, 0)
        sampling = shared * np.outer(spread, spread) / np.mean(spread**2)
        rounding = (self._rounding_step() / self.y) ** 2 / 12
        if not rounding.any():
            return sampling
        candidates = NOISE_TO_ROUNDING[:, None, None] * rounding.mean() * sampling + np.diag(
            rounding
        )
        roots = np.linalg.cholesky(candidates)
        whitened = np.linalg.solve(roots, np.column_stack([self.design(places), self.log_y]))
        # The diagonal holds the design's determinant and then the root of the SSE.
        diagonal = np.abs(np.linalg.qr(whitened).R.diagonal(axis1=1, axis2=2))
        deviance = diagonal[:, -1] ** 2 + 2 * (
            np.log(roots.diagonal(axis1=1, axis2=2)).sum(axis=1)
            + np.log(diagonal[:, :-1]).sum(axis=1)
        )
        best: Array = candidates[deviance.argmin()]
        return best

    def _rounding_step(self) -> float:
        for step in (1, 0.1, 0.01, 0.001, 0.0001):
            if np.allclose(self.y / step, np.round(self.y / step), rtol=0, atol=1e-6):
                return step
        return 0


def whitener(covariance: Array) -> Array:
    """The matrix that makes such errors independent and alike, keeping their order."""
    if np.count_nonzero(covariance) == len(covariance):
        return np.diag(covariance.diagonal() ** -0.5)
    variances, axes = np.linalg.eigh(covariance)
    root: Array = (axes / np.sqrt(variances)) @ axes.T
    return root
