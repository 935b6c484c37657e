"""The same exact search as hinge_search, for long series whose errors are independent.

Up to a joinpoint, the least SSE is a quadratic in the fitted value there, and one more segment
gives another quadratic. What is left of the series can fit no better than unjoined lines do, which
dynamic programming finds. A set of joinpoints is dropped as soon as the two together pass a
ceiling. Every SSE here is less the response's sum of squares, which all fits share.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from jeevan.stats.hinge_search import MARGIN, Array, Places

STEP = MARGIN + 1
CELLS_AT_ONCE = 40_000
# Of a response's sum of squares. Rounding must never drop the best set.
SLACK = 1e-11


class _Quadratic(NamedTuple):
    """a v^2 - 2 b v + c, in the fitted value v at a joinpoint."""

    a: Array
    b: Array
    c: Array

    def least(self) -> Array:
        return self.c - self.b * self.b / self.a

    def plus(self, other: "_Quadratic") -> "_Quadratic":
        return _Quadratic(self.a + other.a, self.b + other.b, self.c + other.c)

    def at(self, index: object) -> "_Quadratic":
        return _Quadratic(*(part[index] for part in self))  # type: ignore[call-overload]


class Grid:
    """What depends only on x and the weights. A segment (s, t] runs from value u to value v."""

    def __init__(self, x: Array, weights: Array) -> None:
        self.x, self.weights = (x - x.mean()) / np.ptp(x), weights
        self.span = self.x - self.x[:, None]
        is_after = self.span > 0
        w0, w1, w2 = (np.cumsum(is_after * weights * self.span**n, axis=1) for n in range(3))
        self.span[~is_after] = 1
        # The weights of v^2, 2uv and u^2.
        self.vv = np.where(is_after, w2 / self.span**2, 1)
        self.uv = w1 / self.span - self.vv
        self.uu = w0 - 2 * self.uv - self.vv


class BoundedFits:
    """Fits to many whitened responses, one a column, with up to `most` joinpoints."""

    def __init__(self, grid: Grid, responses: Array, most: int) -> None:
        self.grid, self.n = grid, len(grid.x)
        weighted = np.ascontiguousarray(responses.T) * np.sqrt(grid.weights)
        self.total: Array = np.einsum("nr,nr->r", responses, responses)
        self._sums = np.cumsum(weighted, axis=1)
        self._moments = np.cumsum(weighted * grid.x, axis=1)
        self._all = np.arange(len(weighted))
        self._tails = self._last_segments()
        self._floors = self._unjoined(most)

    def floor(self, joinpoints: int) -> Array:
        """No fit has a smaller SSE than this."""
        _, bounds = self._children(self._all, self._zeros(), self._start(self._all), joinpoints - 1)
        return np.asarray(self.total * (1 - SLACK) + bounds.min(axis=1))

    def good_sse(self, joinpoints: int, rows: Places) -> Array:
        """The SSE of some fit, and often of the best: only one way to each joinpoint is kept."""
        ends = {0: self._start(rows)}
        for left in reversed(range(joinpoints)):
            shape = (len(rows), self.n)
            best, kept = np.full(shape, np.inf), _Quadratic(*np.ones((3, *shape)))
            for start, so_far in ends.items():
                reach = self._reach(start, left)
                longer = self._extended(rows, start, so_far, reach)
                value = (longer if left else longer.plus(self._tails.at((rows, reach)))).least()
                is_better = value < best[:, reach]
                for old, new in zip([best, *kept], [value, *longer], strict=True):
                    np.copyto(old[:, reach], new, where=is_better)
            places = np.flatnonzero(np.isfinite(best[0])).tolist()
            ends = {place: kept.at((slice(None), place)) for place in places}
        return np.asarray(self.total[rows] + best.min(axis=1))

    def least_sse(self, joinpoints: int, rows: Places, ceilings: Array) -> tuple[Array, Places]:
        """The best fit of each row, if it is within the row's ceiling. Otherwise infinity."""
        slack = SLACK * self.total
        limits = np.full(len(self.total), -np.inf)
        limits[rows] = ceilings + slack[rows]
        best = np.full(len(self.total), np.inf)
        places = np.zeros((len(self.total), joinpoints), np.intp)
        for found, sets, sse in self.within(joinpoints, rows, limits):
            order = np.argsort(-sse, kind="stable")
            best[found[order]], places[found[order]] = sse[order], sets[order]
            # From here on only a better fit is wanted, so that ties are not all visited.
            limits[found] = best[found] - slack[found] * 1e-3
        return best[rows], places[rows]

    def within(
        self, joinpoints: int, rows: Places, limits: Array
    ) -> Iterator[tuple[Places, Places, Array]]:
        """Each fit whose SSE is under its row's limit, which the caller may lower on the way."""
        stack = [(rows, np.zeros((len(rows), 1), np.intp), self._start(rows))]
        while stack:
            rows, sets, so_far = stack.pop()
            left = joinpoints - sets.shape[1]
            longer, bounds = self._children(rows, sets[:, -1], so_far, left)
            bounds += self.total[rows, None]
            # By place, so that the sets of one batch have much the same places left to try.
            column, parent = np.nonzero((bounds < limits[rows, None]).T)
            places = self._reach(sets[:, -1].min(), left).start + column
            rows, sets = rows[parent], np.column_stack([sets[parent], places])
            if left == 0:
                yield rows, sets[:, 1:], bounds[parent, column]
                continue
            so_far, size = longer.at((parent, column)), max(1, CELLS_AT_ONCE // self.n)
            parts = (slice(first, first + size) for first in range(0, len(rows), size))
            stack += [(rows[part], sets[part], so_far.at(part)) for part in parts]

    def _children(
        self, rows: Places, starts: Places, so_far: _Quadratic, left: int
    ) -> tuple[_Quadratic, Array]:
        """Each next joinpoint, with the least that it allows if `left` more come after it."""
        reach = self._reach(starts.min(), left)
        with np.errstate(all="ignore"):
            longer = self._extended(rows, starts, so_far, reach)
            if left:
                bounds = longer.least() + self._floors[left][rows, reach]
            else:
                bounds = longer.plus(self._tails.at((rows, reach))).least()
        nearest = np.where(starts > 0, starts + STEP, MARGIN)
        bounds[np.arange(reach.start, reach.stop) < nearest[:, None]] = np.inf
        return longer, bounds

    def _extended(
        self, rows: Places, start: Places | int, so_far: _Quadratic, reach: slice
    ) -> _Quadratic:
        """One more segment, to each place in reach, at the best value for its start."""
        grid = self.grid
        on_u, on_v = self._pulls(rows, start, reach)
        uv, pull = grid.uv[start, reach], so_far.b[:, None] + on_u
        firmness = so_far.a[:, None] + grid.uu[start, reach]
        u = pull / firmness
        return _Quadratic(
            grid.vv[start, reach] - uv * uv / firmness, on_v - uv * u, so_far.c[:, None] - pull * u
        )

    def _pulls(self, rows: Places, start: Places | int, reach: slice) -> tuple[Array, Array]:
        """The weighted responses of a segment, shared out between its two ends."""
        sums = self._sums[rows, reach] - self._sums[rows, start][:, None]
        moments = self._moments[rows, reach] - self._moments[rows, start][:, None]
        on_v = (moments - self.grid.x[start, None] * sums) / self.grid.span[start, reach]
        return sums - on_v, on_v

    def _reach(self, start: int, left: int) -> slice:
        return slice(start + STEP if start else MARGIN, self.n - MARGIN - STEP * left)

    def _zeros(self) -> Places:
        return np.zeros(len(self._all), np.intp)

    def _start(self, rows: Places) -> _Quadratic:
        first = np.full(len(rows), self.grid.weights[0])
        return _Quadratic(first, self._sums[rows, 0], np.zeros(len(rows)))

    def _last_segments(self) -> _Quadratic:
        """From each place to the end, at the best value for the end."""
        grid = self.grid
        sums = self._sums[:, -1:] - self._sums
        on_v = (self._moments[:, -1:] - self._moments - grid.x * sums) / grid.span[:, -1]
        uu, uv, vv = grid.uu[:, -1], grid.uv[:, -1], grid.vv[:, -1]
        a = np.broadcast_to(uu - uv * uv / vv, sums.shape)
        return _Quadratic(a, sums - on_v - uv * on_v / vv, -on_v * on_v / vv)

    def _unjoined(self, most: int) -> dict[int, Array]:
        """By the joinpoints still to come, the least for all that lies after each place."""
        floors = {left: np.full(self._sums.shape, np.inf) for left in range(1, most)}
        free = _Quadratic(*np.zeros((3, len(self._all))))
        for start in reversed(range(MARGIN, self.n - MARGIN - STEP)) if floors else ():
            reach = self._reach(start, 0)
            lines = self._extended(self._all, start, free, reach)
            # The last two segments cost no more to join than to leave apart.
            floors[1][:, start] = lines.plus(self._tails.at((self._all, reach))).least().min(axis=1)
            alone = lines.least()
            for left in range(2, most):
                floors[left][:, start] = (alone + floors[left - 1][:, reach]).min(axis=1)
        return floors
