"""Joinpoint regression over a table of many series."""

from collections.abc import Hashable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.cache import digest
from jeevan.base.errors import JeevanError
from jeevan.base.progress import PATIENCE, progress_bar
from jeevan.base.wording import counted
from jeevan.stats.hinge_search import Array, count_candidates, most_joinpoints
from jeevan.stats.joinpoint import Progress, best_fit, fit_at, select, without_idle_steps
from jeevan.stats.segments import Segment, segments
from jeevan.stats.series import Series

FEWEST_POINTS = 3
# Four joinpoints among 60 points. One long import must not hold up every build.
BUILD_BUDGET = 250_000
MOST_POINTS = 1000
MOST_CANDIDATES = {"permutation": 5_000_000, "criterion": 50_000_000}
# Where the errors are independent, most sets are never tried.
GAIN_FROM_BOUNDS = 40
COLUMN_TYPES = {
    **dict.fromkeys(["series_id", "segment"], "Int32"),
    **dict.fromkeys(Segment._fields, "Float64"),
    **dict.fromkeys(["joinpoints", "observations", "overlap"], "Int32"),
    **dict.fromkeys(["selection", "note"], "string"),
}
# The ratio by which the level shifts within the segment, and the first x at the new level.
STEP_TYPES = {"step_ratio": "Float64", "step_year": "Float64"}


def fit_trends(points: pd.DataFrame, budget: int | None = None) -> pd.DataFrame:
    """One row per series and segment.

    `points` has series_id, x, y and se, and each series' settings on all of its rows: overlap,
    max_joinpoints, selection, and `is_joinpoint` to say where they are when selection is `given`.
    If it has `is_step`, the level may shift at those points, and the result says by how much.
    With a `budget`, a series is allowed fewer joinpoints if it has more sets than that to try.
    """
    # In plain arrays, since a survey brings thousands of series of one point each.
    points = points.sort_values(["series_id", "x"], ignore_index=True)
    columns = {name: points[name].to_numpy(float, na_value=np.nan) for name in ("x", "y", "se")}
    for flag in points.columns.intersection(["is_joinpoint", "is_step"]):
        columns[flag] = points[flag].to_numpy(float, na_value=0)
    is_known = ~np.isnan(columns["x"] + columns["y"])
    firsts = points.drop_duplicates("series_id")
    spans = pairwise([*firsts.index, len(points)])
    rows, fitted = [], dict[str, list[dict[str, Any]]]()
    with progress_bar("Fitting", max(len(firsts), 1), after_seconds=PATIENCE) as bar:
        done = 0

        def progress(share: float) -> None:
            bar.update(done + share - bar.n)

        for settings, (start, stop) in zip(firsts.to_dict("records"), spans, strict=True):
            series = {
                name: all_[start:stop][is_known[start:stop]] for name, all_ in columns.items()
            }
            # A series of best estimates is often one source's, point for point.
            problem = digest(
                *((name, values.tobytes()) for name, values in series.items()),
                *(str(settings[name]) for name in ("overlap", "max_joinpoints", "selection")),
            )
            if problem not in fitted:
                fitted[problem] = list(_fit(series, settings, budget, progress))
            rows += [{"series_id": settings["series_id"], **row} for row in fitted[problem]]
            progress(1)
            done += 1
    types = COLUMN_TYPES | (STEP_TYPES if "is_step" in points else {})
    return pd.DataFrame(rows, columns=list(types), dtype=object).astype(types)


def fit_for_a_build(points: pd.DataFrame) -> pd.DataFrame:
    return fit_trends(points, BUILD_BUDGET)


def default_max_joinpoints(observations: int) -> int:
    """One for every five points from seven on, up to four."""
    return min(4, max(0, (observations - 2) // 5))


def _fit(
    points: dict[str, Array], settings: dict[Hashable, Any], budget: int | None, progress: Progress
) -> Iterator[dict[str, Any]]:
    x, y, se = points["x"], points["y"], points["se"]
    n, selection = len(x), settings["selection"]
    about = {"observations": n, "overlap": settings["overlap"], "selection": selection}
    steps = tuple(np.flatnonzero(points.get("is_step", [])).tolist())
    if n < (fewest := FEWEST_POINTS + len(steps)):
        span = {"year_from": x[0], "year_to": x[-1]} if n else {}
        note = f"Too short to fit: a trend needs {fewest} points, and this has {n}."
        yield {"segment": 1, **span, **about, "note": note}
        return

    series = Series(x, y, None if np.isnan(se).any() else se, settings["overlap"], steps)
    asked = settings["max_joinpoints"]
    asked = default_max_joinpoints(n) if pd.isna(asked) else int(asked)
    most = min(asked, most_joinpoints(n - len(steps)))
    if most < asked:
        about["note"] = f"{n} points leave room for at most {counted(most, 'joinpoint')}."
    while budget and count_candidates(n, most) > budget:
        most -= 1
        about["note"] = f"So long a series is searched for at most {counted(most, 'joinpoint')}."
    if selection == "given":
        fit = fit_at(series, tuple(np.flatnonzero(points["is_joinpoint"])))
    elif selection == "fixed":
        fit = best_fit(series, most)
    else:
        _check_size(series, most, selection)
        fit = select(series, most, selection, progress)
    fit = without_idle_steps(fit)
    about["joinpoints"] = len(fit.places)
    for number, segment in enumerate(segments(fit), 1):
        row = {"segment": number, **segment._asdict(), **about}
        for place, step in zip(fit.series.steps, fit.coefficients[1:], strict=False):
            if segment.year_from < x[place] <= segment.year_to:
                row |= {"step_ratio": np.exp(step), "step_year": x[place]}
        yield row


def _check_size(series: Series, joinpoints: int, selection: str) -> None:
    if (n := len(series.x)) > MOST_POINTS:
        raise JeevanError(f"a series has {n:,} points, and the limit is {MOST_POINTS:,}.")
    limit = MOST_CANDIDATES.get(selection, MOST_CANDIDATES["criterion"])
    if series.overlap <= 1 and not series.steps:
        limit *= GAIN_FROM_BOUNDS
    candidates = max(count_candidates(n, k) for k in range(joinpoints + 1))
    if candidates > limit:
        raise JeevanError(
            f"{joinpoints} joinpoints can stand among {n} points in {candidates:,} ways, and the "
            f"limit for {selection} is {limit:,}. Allow fewer joinpoints, or select by a criterion."
        )
