"""The classical Lee-Carter fit of each population, and what was left out of it."""

from collections.abc import Collection, Sequence
from itertools import product
from typing import Any

import pandas as pd

from jeevan.methods.forecasts.histories import History, usable
from jeevan.stats.lee_carter import drift, fit_by_svd, random_walk

COLUMN_TYPES = {
    **dict.fromkeys(["series_id", "periods", "age"], "Int32"),
    **dict.fromkeys(["year", "ax", "bx", "kt", "drift"], "Float64"),
    "note": "string",
}


def lee_carter_fits(histories: Sequence[History], shock_years: Collection[int]) -> pd.DataFrame:
    """One row per series, fitted year and age. A series too short to fit has one row."""
    rows: list[dict[str, Any]] = []
    for history in (usable(history, shock_years) for history in histories):
        about = {
            "series_id": history.series_id,
            "periods": len(history.periods),
            "note": "\n".join(history.notes) or None,
        }
        if not history.is_long_enough:
            rows.append(about)
            continue
        panel = history.panel()
        ax, bx, kt = fit_by_svd(panel.log_rates)
        about["drift"] = drift(panel.years, kt)[0]
        by_age = zip(history.periods[-1].ages, ax[0], bx[0], strict=True)
        rows += [
            {**about, "year": year, "kt": k, "age": age, "ax": a, "bx": b}
            for (year, k), (age, a, b) in product(zip(panel.years, kt[0], strict=True), by_age)
        ]
    return pd.DataFrame(rows, columns=list(COLUMN_TYPES), dtype=object).astype(COLUMN_TYPES)


def extend_index(index: pd.DataFrame, wanted: pd.DataFrame) -> pd.DataFrame:
    """Carry each sex's given kt on to the wanted years, with t limits as Yadav et al. have."""
    parts = []
    for sex, past in index.sort_values("year").groupby("sex"):
        years = past["year"].to_numpy(float)
        future = wanted.loc[wanted["sex"] == sex, "year"].to_numpy()
        kt, margin = random_walk(years, past["kt"].to_numpy()[None], future - years[-1], use_t=True)
        parts.append(pd.DataFrame({"sex": sex, "year": future, "kt": kt[0], "margin": margin[0]}))
    return pd.concat(parts)
