"""The classical Lee-Carter fit of each population, and what was left out of it."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import pandas as pd

from jeevan.methods.forecasts.histories import History, all_usable
from jeevan.stats.lee_carter import drift, fit_by_svd, random_walk

COLUMN_TYPES = {
    **dict.fromkeys(["series_id", "periods", "follows", "age"], "Int32"),
    **dict.fromkeys(["year", "ax", "bx", "kt", "drift"], "Float64"),
    "note": "string",
}


def lee_carter_fits(histories: Sequence[History], shock_years: Collection[int]) -> pd.DataFrame:
    """One row per series, fitted year and age. A series too short to fit has one row."""
    parts: dict[str, list[Any]] = {name: [] for name in COLUMN_TYPES}
    for history in all_usable(histories, shock_years):
        fit: dict[str, Any] = {
            "series_id": history.series_id,
            "periods": len(history.periods),
            "follows": history.follows,
            "note": "\n".join(history.notes) or None,
        }
        if history.is_long_enough:
            panel = history.panel()
            ax, bx, kt = fit_by_svd(panel.log_rates)
            fit |= {"year": panel.years[:, None], "kt": kt.T, "drift": drift(panel.years, kt)}
            fit |= {"age": history.periods[-1].ages, "ax": ax, "bx": bx}
        for name, values in zip(
            parts, np.broadcast_arrays(*(np.array(fit.get(x)) for x in parts)), strict=True
        ):
            parts[name] += values.ravel().tolist()
    return pd.DataFrame({name: pd.Series(parts[name], dtype=x) for name, x in COLUMN_TYPES.items()})


def extend_index(index: pd.DataFrame, wanted: pd.DataFrame) -> pd.DataFrame:
    """Carry each sex's given kt on to the wanted years, with t limits as Yadav et al. have."""
    parts = []
    for sex, past in index.sort_values("year").groupby("sex"):
        years = past["year"].to_numpy(float)
        future = wanted.loc[wanted["sex"] == sex, "year"].to_numpy()
        kt, margin = random_walk(years, past["kt"].to_numpy()[None], future - years[-1], use_t=True)
        parts.append(pd.DataFrame({"sex": sex, "year": future, "kt": kt[0], "margin": margin[0]}))
    return pd.concat(parts)
