"""Single-year rates for abridged life tables. The one life table then finishes them."""

import numpy as np
import pandas as pd

from jeevan.base.progress import with_progress
from jeevan.stats.single_years import OLDEST, single_years

COLUMN_TYPES = {"table_id": "int64", "age": "int32", "mx": "float64", "ax": "float64"}
# Below this, the rounding of a printed lx swamps the deaths, and qx is the better guide.
FEWEST_SURVIVORS = 100
# Their arrays stay in the processor's cache.
TABLES_AT_ONCE = 500


def single_year_rates(tables: pd.DataFrame) -> pd.DataFrame:
    """`tables` has table_id, age, mx, ax, qx and lx. Those with the same ages are done together."""
    tables = tables.sort_values(["table_id", "age"], ignore_index=True)
    layouts = tables.groupby("table_id")["age"].agg(tuple)
    parts = [pd.DataFrame(columns=list(COLUMN_TYPES)).astype(COLUMN_TYPES)]
    batches = layouts.groupby(layouts).cumcount() // TABLES_AT_ONCE
    groups = tables.groupby([tables["table_id"].map(x) for x in (layouts, batches)], sort=False)
    for _, alike in with_progress("Single years", groups, groups.ngroups):
        ids = alike["table_id"].unique()
        ages, mx, ax, qx, lx = (
            alike[name].to_numpy(float, na_value=np.nan).reshape(len(ids), -1)
            for name in ("age", "mx", "ax", "qx", "lx")
        )
        with np.errstate(divide="ignore", invalid="ignore"):
            by_lx, by_qx = (
                np.log(lx[:, :-1] / lx[:, 1:]),
                -np.log1p(-qx[:, :-1].clip(max=1 - 1e-15)),
            )
        hazards = np.where((lx[:, 1:] >= FEWEST_SURVIVORS) & (by_lx >= 0), by_lx, by_qx)
        rates = single_years(ages[0].astype(np.intp), hazards, ax[:, :-1], 1 / mx[:, -1])
        years = np.arange(ages[0, 0], OLDEST + 1)
        keys = {"table_id": ids.repeat(len(years)), "age": np.tile(years, len(ids))}
        parts.append(pd.DataFrame(keys | {"mx": rates.mx.ravel(), "ax": rates.ax.ravel()}))
    return pd.concat(parts, ignore_index=True).astype(COLUMN_TYPES)
