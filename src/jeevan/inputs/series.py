"""A file's series as checked points, with what its other columns say of them."""

from collections.abc import Iterator
from itertools import combinations

import pandas as pd

from jeevan.base.caveats import COLUMNS, coded
from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.notes import warn
from jeevan.base.platforms import as_typed
from jeevan.methods.trends import COLUMN_TYPES
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.layouts.unused_labels import ABOUT_THE_FILE
from jeevan.readers.options import Options
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.units import plain
from jeevan.readers.series import SeriesTable, plan_series, read_series

KEY = ["series_id", "x"]


def checked_series(
    data: Data,
    columns: dict[str, str],
    by: list[str],
    options: Options,
    overlap: int,
    half_for_zero: bool,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The points, and each series' labels with its coded caveat."""
    taken = [*COLUMN_TYPES, *COLUMNS]
    if clash := [name for name in by if name.lower() in taken or name in columns.values()]:
        raise SetupError(f"--by: {clash[0]!r} is also x, y, se or a column of the result.")
    path, table = (
        name_of(data),
        read_series(plan_series(data, columns, by, options), options, half_for_zero),
    )
    if (is_repeat := table.points.duplicated(KEY)).any():
        raise JeevanError(_duplicate(table, table.points[is_repeat].iloc[0]))
    for note in table.plan.account():
        warn(f"{path}: {note}")
    steps = table.points.sort_values("x").groupby("series_id")["x"].diff()
    if (
        overlap == 1
        and (longest := int(table.points["years"].max())) > 1
        and (steps < longest).any()
    ):
        warn(
            f"{path}: the periods overlap, so the plain test will find joinpoints that are not "
            f"there. Correct for it with --overlap {longest}."
        )
    labels = table.labels.assign(caveat="")
    for series_id, name, caveat in _mixed(table):
        if not labels["caveat"].any():
            warn(f"{path}: If {name} names the series, give {as_typed(['--by', name])}.")
        labels.loc[series_id, "caveat"] = caveat
    return table.points[[*KEY, "y", "se"]], labels


def _duplicate(table: SeriesTable, point: pd.Series) -> str:
    """With the fewest other columns that do tell every row apart."""
    points = table.points
    first = points[(points[KEY] == point[KEY]).all(axis="columns")].iloc[0]
    is_label = table.others.nunique() <= len(points) / 2
    choices = (x for n in (1, 2, 3) for x in combinations(table.others.columns[is_label][:8], n))
    advice = "If the file has several series, name their column with --by."
    for names in choices:
        if not pd.concat([points[KEY], table.others[list(names)]], axis=1).duplicated().any():
            flags = as_typed(word for name in names for word in ("--by", name))
            advice = f"If the file has several series, name them with {flags}."
            break
    place = table.plan.sheet.place(point["row"], table.plan.labels["x"].name)
    return f"{place}: {point['written']} is a duplicate of row {first['row']}. {advice}"


def _mixed(table: SeriesTable) -> Iterator[tuple[int, str, str]]:
    """The series in which a column of names changes, as a state's would."""
    for name in table.others.columns:
        if is_number(table.others[name][0]) or ABOUT_THE_FILE.search(plain(name)):
            continue
        for series_id, cells in table.others[name].groupby(table.points["series_id"]):
            if 1 < len(names := cells[cells != ""].unique()) <= len(cells) / 2:
                yield int(str(series_id)), name, coded("several_series", name, *names[:2])
