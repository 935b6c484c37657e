"""`jeevan joinpoint`: trends in any series."""

from pathlib import Path

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.output import print_rows, tell
from jeevan.methods.trends import COLUMN_TYPES, fit_trends
from jeevan.readers.options import Options
from jeevan.readers.series import read_series

FOR_A_TERMINAL = """
* exclude (fitted_from, fitted_to, joinpoints, observations, overlap, selection)
replace (
    round(apc, 3) as apc, round(apc_lower, 3) as apc_lower, round(apc_upper, 3) as apc_upper,
    round(aapc, 3) as aapc, round(aapc_lower, 3) as aapc_lower, round(aapc_upper, 3) as aapc_upper
)
"""
YEARS = ["year_from", "year_to", "joinpoint_lower", "joinpoint_upper"]


def print_trends(
    path: Path,
    columns: dict[str, str],
    by: list[str],
    settings: dict[str, int | str | None],
    options: Options,
) -> None:
    if clash := [name for name in by if name.lower() in COLUMN_TYPES or name in columns.values()]:
        raise JeevanError(f"--by: {clash[0]!r} is also x, y, se or a column of the result.")
    table = read_series(path, columns, by, options)
    for note in table.notes:
        tell(f"{path}: {note}")
    steps = table.points.sort_values("x").groupby("series_id")["x"].diff()
    if (
        settings["overlap"] == 1
        and (steps < table.longest_period).any()
        and table.longest_period > 1
    ):
        tell(
            f"{path}: the periods overlap, so the plain test will find joinpoints that are not "
            f"there. Correct for it with --overlap {table.longest_period}."
        )

    trends = fit_trends(table.points.assign(**settings))
    if (table.points["x"] % 1 == 0).all():
        trends = trends.astype(dict.fromkeys(YEARS, "Int64"))
    labels = [table.labels[series_id] for series_id in trends.pop("series_id")]
    result = pd.concat([pd.DataFrame(labels, columns=by, dtype="string"), trends], axis=1)
    with duckdb.connect() as connection:
        rows = connection.from_df(result)
        print_rows(rows, for_people=rows.project(FOR_A_TERMINAL))
