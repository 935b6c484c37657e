"""The exact grid search of joinpoint regression.

Each set of joinpoints is a fixed projection, so its fit to thousands of responses is one matrix
product. Sets that differ only in their last joinpoint share the work on the others. They are
taken a batch at a time, which keeps memory small however long the series.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, islice
from math import comb
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Places = NDArray[np.intp]

# NCI's default: two observations between a joinpoint and an end, or another joinpoint.
MARGIN = 2

# Small enough to stay in the processor's cache.
SETS_AT_ONCE = 512
CELLS_AT_ONCE = 128_000
# The most numbers to keep between calls, about 50 MB.
MOST_KEPT = 4_000_000


def most_joinpoints(observations: int) -> int:
    """The most that fit, with one degree of freedom left for the limits."""
    return max(0, (observations - MARGIN - 1) // (MARGIN + 1))


def count_candidates(observations: int, joinpoints: int) -> int:
    return comb(observations - 2 * MARGIN - MARGIN * (joinpoints - 1), joinpoints)


class _Batch(NamedTuple):
    """Sets whose last joinpoint but one is the same, so that they have the same places left."""

    places: Places
    """By last joinpoint, then by choice of the others, then by joinpoint."""
    stems: Array
    """An orthonormal basis for each choice of all but the last joinpoint."""
    tips: Array
    """For each set, the unit vector that its last joinpoint adds to its stem."""

    def cuts(self, residuals: Array, best_only: bool = False) -> Array:
        """How far each set, or each stem's best, lowers the SSE of each column."""
        stems, tips = (
            (part.reshape(-1, len(residuals)) @ residuals).reshape(
                *part.shape[:2], residuals.shape[1]
            )
            for part in (self.stems, self.tips)
        )
        if best_only:
            tips = np.maximum(tips.max(axis=0), -tips.min(axis=0))
        cuts: Array = tips * tips + np.einsum("ksr,ksr->sr", stems, stems)
        return cuts


class HingeSearch:
    def __init__(self, x: Array, whitener: Array, steps: Array) -> None:
        """Every model has a straight line in it, which may shift by the columns of `steps`."""
        scaled = (x - x.mean()) / np.ptp(x)
        self._line = np.linalg.qr(whitener @ np.column_stack([np.ones_like(x), scaled, steps]))[0]
        self._hinges = self.off_line(whitener @ np.maximum(scaled[:, None] - scaled, 0)).T
        self._kept: dict[tuple[int, np.dtype[Any]], list[_Batch]] = {}

    def least_sse(
        self, responses: Array, joinpoints: tuple[int, ...], tick: Callable[[], None] = lambda: None
    ) -> Array:
        """For each number of joinpoints and each whitened response, the SSE of the best fit.

        It is worked in the precision of the responses.
        """
        # The hinges are already at right angles to the line, so the responses need not be.
        off_line = _squared_lengths(responses) - _squared_lengths(self._line.T @ responses)
        cuts = np.zeros((len(joinpoints), responses.shape[1]))
        for best, number in zip(cuts, joinpoints, strict=True):
            for batch in self._batches(number, responses.dtype):
                tick()
                columns = max(1, CELLS_AT_ONCE // batch.places[..., 0].size)
                for start in range(0, len(best), columns):
                    part = slice(start, start + columns)
                    found = batch.cuts(responses[:, part], best_only=True)
                    np.maximum(best[part], found.max(axis=0), out=best[part])
        sse: Array = off_line - cuts
        return sse

    def profile(self, response: Array, joinpoints: int) -> tuple[tuple[int, ...], Array]:
        """The best observations to bend at, and the least SSE with each joinpoint at each one."""
        residuals = self.off_line(response[:, None])
        profile = np.full((joinpoints, len(response)), np.inf)
        best: tuple[float, tuple[int, ...]] = (np.inf, ())
        for batch in self._batches(joinpoints, residuals.dtype):
            sse = (residuals**2).sum() - batch.cuts(residuals).T.ravel()
            places = batch.places.swapaxes(0, 1).reshape(-1, joinpoints)
            for number in range(joinpoints):
                np.minimum.at(profile[number], places[:, number], sse)
            best = min(best, (sse.min(), tuple(places[sse.argmin()].tolist())))
        return best[1], profile

    def off_line(self, columns: Array) -> Array:
        """What is left after a straight line is fitted."""
        return columns - self._line @ (self._line.T @ columns)

    def _batches(self, joinpoints: int, kind: np.dtype[Any]) -> Iterable[_Batch]:
        n, key = len(self._hinges), (joinpoints, kind)
        if joinpoints == 0 or key in self._kept:
            return self._kept.get(key, [])
        batches = (
            _Batch(places, stems.astype(kind), tips.astype(kind))
            for places, stems, tips in self._kept.get((joinpoints, self._hinges.dtype))
            or map(self._batch, _sets(n, joinpoints))
        )
        if n * count_candidates(n, joinpoints) > MOST_KEPT:
            return batches
        return self._kept.setdefault(key, list(batches))

    def _batch(self, places: Places) -> _Batch:
        stems = np.linalg.qr(self._hinges[places[0, :, :-1]].mT)[0]
        tips = self._hinges[places[:, 0, -1]]
        tips = tips - tips @ stems @ stems.mT
        tips /= np.linalg.norm(tips, axis=2, keepdims=True)
        return _Batch(places, stems.transpose(2, 0, 1).copy(), tips.swapaxes(0, 1).copy())


def _sets(observations: int, joinpoints: int) -> Iterator[Places]:
    """Any rising choice of slots becomes a valid set once the gaps are put back in."""
    end, gaps = observations - MARGIN * joinpoints, MARGIN * np.arange(joinpoints)
    if joinpoints == 1:
        yield np.arange(MARGIN, end).reshape(-1, 1, 1)
        return
    for last_but_one in range(MARGIN, end - 1):
        lasts = np.arange(last_but_one + 1, end)
        earlier = combinations(range(MARGIN, last_but_one), joinpoints - 2)
        while chosen := list(islice(earlier, max(1, SETS_AT_ONCE // len(lasts)))):
            slots = np.full((len(lasts), len(chosen), joinpoints), last_but_one)
            slots[..., :-2], slots[..., -1] = chosen, lasts[:, None]
            yield slots + gaps


def _squared_lengths(columns: Array) -> Array:
    lengths: Array = np.einsum("nr,nr->r", columns, columns)
    return lengths
