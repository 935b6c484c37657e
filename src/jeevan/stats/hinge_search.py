"""The exact grid search of joinpoint regression.

Each set of joinpoints is a fixed projection, so its fit to thousands of responses is one matrix
product. Sets that differ only in their last joinpoint share the work on the others. They are
taken a batch at a time, which keeps memory small however long the series.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, islice
from math import comb
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Places = NDArray[np.intp]

# NCI's default: two observations between a joinpoint and an end, or another joinpoint.
MARGIN = 2

# Small enough to stay in the processor's cache.
SETS_AT_ONCE = 256
CELLS_AT_ONCE = 16_000
# The most numbers to keep between calls, about 50 MB.
MOST_KEPT = 4_000_000


def most_joinpoints(observations: int) -> int:
    """The most that fit, with one degree of freedom left for the limits."""
    return max(0, (observations - MARGIN - 1) // (MARGIN + 1))


def count_candidates(observations: int, joinpoints: int) -> int:
    return comb(observations - 2 * MARGIN - MARGIN * (joinpoints - 1), joinpoints)


class _Batch(NamedTuple):
    places: Places
    """One row per set of joinpoints."""
    stems: Array
    """An orthonormal basis for each choice of all but the last joinpoint."""
    stem_of: Places
    tips: Array
    """For each set, the unit vector that its last joinpoint adds to its stem."""

    def cuts(self, residuals: Array) -> Array:
        """How far each set lowers the SSE of each column."""
        cuts = self.tips @ residuals
        np.square(cuts, out=cuts)
        shape = (*self.stems.shape[:2], residuals.shape[1])
        scores = (self.stems.reshape(-1, len(residuals)) @ residuals).reshape(shape)
        cuts += np.einsum("skr,skr->sr", scores, scores)[self.stem_of]
        return cuts


class HingeSearch:
    def __init__(self, x: Array, whitener: Array, steps: Array) -> None:
        """Every model has a straight line in it, which may shift by the columns of `steps`."""
        scaled = (x - x.mean()) / np.ptp(x)
        self._line = np.linalg.qr(whitener @ np.column_stack([np.ones_like(x), scaled, steps]))[0]
        self._hinges = self.off_line(whitener @ np.maximum(scaled[:, None] - scaled, 0)).T
        self._kept: dict[int, list[_Batch]] = {}

    def least_sse(
        self, responses: Array, joinpoints: tuple[int, ...], tick: Callable[[], None] = lambda: None
    ) -> Array:
        """For each number of joinpoints and each whitened response, the SSE of the best fit."""
        # The hinges are already at right angles to the line, so the responses need not be.
        off_line = _squared_lengths(responses) - _squared_lengths(self._line.T @ responses)
        cuts = np.zeros((len(joinpoints), responses.shape[1]))
        for best, number in zip(cuts, joinpoints, strict=True):
            for batch in self._batches(number):
                tick()
                columns = CELLS_AT_ONCE // len(batch.places)
                for start in range(0, len(best), columns):
                    part = slice(start, start + columns)
                    np.maximum(best[part], batch.cuts(responses[:, part]).max(0), out=best[part])
        sse: Array = off_line - cuts
        return sse

    def profile(self, response: Array, joinpoints: int) -> tuple[tuple[int, ...], Array]:
        """The best observations to bend at, and the least SSE with each joinpoint at each one."""
        residuals = self.off_line(response[:, None])
        profile = np.full((joinpoints, len(response)), np.inf)
        best: tuple[float, tuple[int, ...]] = (np.inf, ())
        for batch in self._batches(joinpoints):
            sse = (residuals**2).sum() - batch.cuts(residuals)[:, 0]
            for number in range(joinpoints):
                np.minimum.at(profile[number], batch.places[:, number], sse)
            best = min(best, (sse.min(), tuple(batch.places[sse.argmin()].tolist())))
        return best[1], profile

    def off_line(self, columns: Array) -> Array:
        """What is left after a straight line is fitted."""
        return columns - self._line @ (self._line.T @ columns)

    def _batches(self, joinpoints: int) -> Iterable[_Batch]:
        if joinpoints == 0:
            return []
        n = len(self._hinges)
        if joinpoints not in self._kept and n * count_candidates(n, joinpoints) <= MOST_KEPT:
            self._kept[joinpoints] = list(self._make_batches(joinpoints))
        return self._kept.get(joinpoints) or self._make_batches(joinpoints)

    def _make_batches(self, joinpoints: int) -> Iterator[_Batch]:
        n = len(self._hinges)
        # Any rising choice of slots becomes a valid set once the gaps are put back in.
        slots = combinations(range(MARGIN, n - MARGIN * joinpoints), joinpoints)
        while chosen := list(islice(slots, SETS_AT_ONCE)):
            places = np.array(chosen) + MARGIN * np.arange(joinpoints)
            is_new_stem = np.append(True, (places[1:, :-1] != places[:-1, :-1]).any(axis=1))
            stem_of = np.cumsum(is_new_stem) - 1
            stems = np.linalg.qr(self._hinges[places[is_new_stem, :-1]].mT)[0].mT
            tips, basis = self._hinges[places[:, -1]], stems[stem_of]
            tips -= np.einsum("ck,ckn->cn", np.einsum("ckn,cn->ck", basis, tips), basis)
            tips /= np.linalg.norm(tips, axis=1, keepdims=True)
            yield _Batch(places, np.ascontiguousarray(stems), stem_of, tips)


def _squared_lengths(columns: Array) -> Array:
    lengths: Array = np.einsum("nr,nr->r", columns, columns)
    return lengths
