"""Joinpoint trends in a user's own series, and what is doubted of each."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from jeevan.base.caveats import caveat_columns, coded
from jeevan.base.notes import warn
from jeevan.methods.trends import fit_trends

YEARS = ["year_from", "year_to", "joinpoint_lower", "joinpoint_upper"]
CALENDAR = (1500, 2200)


def series_trends(
    points: pd.DataFrame, labels: pd.DataFrame, settings: dict[str, int | str | None], name: str
) -> pd.DataFrame:
    """`points` has series_id, x, y and se. `labels` has a row for each series, with its caveat."""
    trends = fit_trends(points.assign(**settings))
    if (points["x"] % 1 == 0).all():
        trends = trends.astype(dict.fromkeys(YEARS, "Int64"))
    doubts = (
        [*_doubts(x), *filter(None, [given])]
        for (_, x), given in zip(points.groupby("series_id")["x"], labels["caveat"], strict=True)
    )
    caveats = pd.DataFrame(map(caveat_columns, doubts), dtype="string")
    for text in caveats.drop_duplicates("caveat_codes")["caveat"].dropna():
        warn(f"{name}: Check the series: {text}")
    ids = trends.pop("series_id")
    parts = [labels.drop(columns="caveat").astype("string").loc[ids], trends, caveats.loc[ids]]
    return pd.concat([part.reset_index(drop=True) for part in parts], axis=1)


def _doubts(values: pd.Series) -> Iterator[str]:
    x = np.sort(values.to_numpy(float))
    if x[0] < CALENDAR[0] or x[-1] > CALENDAR[1]:
        yield coded("x_not_in_years", f"{x[0]:g}", f"{x[-1]:g}")
    if len(steps := np.diff(x)) > 2 and steps.max() > max(5 * np.median(steps), steps.sum() / 3):
        yield coded("gap_in_x", f"{x[steps.argmax()]:g}", f"{x[steps.argmax() + 1]:g}")
