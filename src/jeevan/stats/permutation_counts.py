"""Counts the shuffled responses that more joinpoints help as much as they help the data."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from jeevan.stats.bounded_search import BoundedFits, Grid
from jeevan.stats.hinge_search import Array, HingeSearch, Places, count_candidates

RESPONSES_AT_ONCE = 250
SEARCHES_AT_ONCE = 16
# Up to this many sets, trying them all is quicker than bounding them.
SHORT_SEARCH = 12_000
# Of a response's sum of squares, for each observation. It is eight times single precision's step.
ROUGH_ERROR = 1e-6


class _Open(NamedTuple):
    """Responses that the bounds left open, the likeliest to count first."""

    fits: BoundedFits
    rows: Places
    ceilings: Array


class Count:
    """A response counts if its SSE with `more` joinpoints is at most `share` of that with `fewer`.

    With a grid it is kept between bounds, and made exact only so far as a question needs.
    """

    def __init__(
        self,
        search: HingeSearch,
        grid: Grid | None,
        joinpoints: tuple[int, int],
        share: float,
        tick: Callable[[], None],
    ) -> None:
        self.search, self.grid, self.share, self.tick = search, grid, share, tick
        self.fewer, self.more = joinpoints
        self.at_least = 0
        self._open: list[tuple[float, _Open]] = []

    def add(self, responses: Array, fewer_at_most: Array) -> None:
        if self.grid is None:
            self._count_all(responses)
            return
        for start in range(0, responses.shape[1], RESPONSES_AT_ONCE):
            part = slice(start, start + RESPONSES_AT_ONCE)
            self._bound(self.search.off_line(responses[:, part]), fewer_at_most[part])
            self.tick()

    def reaches(self, count: int) -> bool:
        self._open.sort(key=lambda each: -each[0])
        undecided = sum(len(each.rows) for _, each in self._open)
        while self.at_least < count <= self.at_least + undecided:
            fits, rows, ceilings = self._open.pop()[1]
            self.at_least += int(np.sum(fits.least_sse(self.more, rows, ceilings)[0] <= ceilings))
            undecided -= len(rows)
            self.tick()
        return self.at_least >= count

    def _count_all(self, responses: Array) -> None:
        """Single precision settles all but the close ones, in half the time."""
        joinpoints = self.fewer, self.more
        fewer, more = self.search.least_sse(responses.astype("float32"), joinpoints, self.tick)
        error = ROUGH_ERROR * len(responses) * np.sum(responses**2, axis=0)
        is_clear = np.abs(more - self.share * fewer) > error
        if not is_clear.all():
            close = ~is_clear
            fewer[close], more[close] = self.search.least_sse(responses[:, close], joinpoints)
        self.at_least += int(np.sum(more <= self.share * fewer))

    def _bound(self, responses: Array, fewer_at_most: Array) -> None:
        assert self.grid is not None
        fits = BoundedFits(self.grid, responses, self.more)
        floors = fits.floor(self.more)
        rows = np.flatnonzero(floors <= self.share * fewer_at_most)
        if not len(rows):
            return
        if count_candidates(len(responses), self.fewer) <= SHORT_SEARCH:
            fewer = self.search.least_sse(responses[:, rows], (self.fewer,))[0]
        else:
            fewer = fits.least_sse(self.fewer, rows, fewer_at_most[rows])[0]
        ceilings = self.share * fewer
        shortfall = fits.good_sse(self.more, rows) / ceilings
        self.at_least += int(np.sum(shortfall <= 1))
        order = np.argsort(shortfall)
        order = order[((shortfall > 1) & (floors[rows] <= ceilings))[order]]
        for start in range(0, len(order), SEARCHES_AT_ONCE):
            part = order[start : start + SEARCHES_AT_ONCE]
            self._open.append((shortfall[part[0]], _Open(fits, rows[part], ceilings[part])))
