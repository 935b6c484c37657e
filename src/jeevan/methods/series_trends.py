"""Joinpoint trends in any columns of a file."""

import pandas as pd

from jeevan.base.errors import SetupError
from jeevan.base.notes import warn
from jeevan.methods.trends import COLUMN_TYPES, fit_trends
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.options import Options
from jeevan.readers.series import read_series

YEARS = ["year_from", "year_to", "joinpoint_lower", "joinpoint_upper"]


def series_trends(
    data: Data,
    columns: dict[str, str],
    by: list[str],
    settings: dict[str, int | str | None],
    options: Options,
    half_for_zero: bool = False,
) -> pd.DataFrame:
    if clash := [name for name in by if name.lower() in COLUMN_TYPES or name in columns.values()]:
        raise SetupError(f"--by: {clash[0]!r} is also x, y, se or a column of the result.")
    path, table = name_of(data), read_series(data, columns, by, options, half_for_zero)
    for note in table.notes:
        warn(f"{path}: {note}")
    steps = table.points.sort_values("x").groupby("series_id")["x"].diff()
    if (
        settings["overlap"] == 1
        and (steps < table.longest_period).any()
        and table.longest_period > 1
    ):
        warn(
            f"{path}: the periods overlap, so the plain test will find joinpoints that are not "
            f"there. Correct for it with --overlap {table.longest_period}."
        )

    trends = fit_trends(table.points.assign(**settings))
    if (table.points["x"] % 1 == 0).all():
        trends = trends.astype(dict.fromkeys(YEARS, "Int64"))
    labels = [table.labels[series_id] for series_id in trends.pop("series_id")]
    return pd.concat([pd.DataFrame(labels, columns=table.by, dtype="string"), trends], axis=1)
