"""Joinpoint trends in a user's own series, and what is doubted of each."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from jeevan.base.caveats import code_of, coded, worded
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
    caveats, codes, said = [], [], set()
    for (_, x), given in zip(points.groupby("series_id")["x"], labels["caveat"], strict=True):
        doubts = [*_doubts(x), *filter(None, [given])]
        caveats.append(" ".join(map(worded, doubts)) or None)
        codes.append(",".join(map(code_of, doubts)) or None)
        if doubts and codes[-1] not in said:
            said.add(codes[-1])
            warn(f"{name}: Check the series: {caveats[-1]}")
    labels = labels.assign(caveat=pd.Series(caveats), caveat_codes=pd.Series(codes)).astype(
        "string"
    )
    labels = labels.loc[trends.pop("series_id")].reset_index(drop=True)
    return pd.concat([labels.iloc[:, :-2], trends, labels.iloc[:, -2:]], axis=1)


def _doubts(values: pd.Series) -> Iterator[str]:
    x = np.sort(values.to_numpy(float))
    if x[0] < CALENDAR[0] or x[-1] > CALENDAR[1]:
        yield coded("x_not_in_years", f"{x[0]:g}", f"{x[-1]:g}")
    if len(steps := np.diff(x)) > 2 and steps.max() > max(5 * np.median(steps), steps.sum() / 3):
        yield coded("gap_in_x", f"{x[steps.argmax()]:g}", f"{x[steps.argmax() + 1]:g}")
