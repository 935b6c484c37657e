"""Each population's completeness by each method, with its range over choices of ages."""

from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.caveats import advised, caveat_columns, code_of, coded, worded
from jeevan.base.errors import JeevanError
from jeevan.base.notes import warn
from jeevan.stats.death_distribution import METHODS, Censuses

KEY = ["area", "sex", "residence", "dimension", "subgroup"]
FEWEST_POINTS = 4
# The other choices: any span of 30 years or more within these ages.
WIDEST, SHORTEST = (5, 65), 30
WIDE_RANGE = 0.2
UNEQUAL_COVERAGE = 0.1


def completeness_rows(
    rows: pd.DataFrame, years: float, ages: tuple[int, int], points: bool
) -> pd.DataFrame:
    """`rows` have deaths, exposure as the first population, and `second`."""
    found: list[dict[Any, Any]] = []
    for _, table in rows.groupby("table_id"):
        given, key = _censuses(table, years, ages), table.iloc[0][KEY].to_dict()
        label = ", ".join(x for x in key.values() if pd.notna(x) and x not in ("all", "total"))
        usable = [age for age in given.ages[1:-1] if WIDEST[0] <= age <= WIDEST[1]]
        choices = [ages, *((a, b) for a, b in combinations(usable, 2) if b - a >= SHORTEST)]
        # Counts that break the methods' assumptions can leave one with no answer, which is said.
        with np.errstate(all="ignore"):
            estimates = {
                method: [estimate(given, *choice) for choice in choices]
                for method, estimate in METHODS.items()
            }
        coverage = estimates["ggb"][0].coverage
        for method, every in estimates.items():
            own = every[0]
            figures = [x.completeness for x in every if np.isfinite(x.completeness)] or [np.nan]
            lowest, highest = min(figures), max(figures)
            doubts = _doubts(own.completeness, lowest, highest, coverage)
            for doubt in doubts:
                said = advised(worded(doubt), code_of(doubt))
                warn(f"Caveat on {method}{label and ' for '}{label}: {said}")
            doubts.append(coded("assumes_no_migration"))
            row = key | {
                **{"method": method, "completeness": own.completeness},
                **{"completeness_lowest": lowest, "completeness_highest": highest},
                **{"census_coverage": own.coverage, "age_from": ages[0], "age_to": ages[1]},
                **caveat_columns(doubts),
            }
            by_age = [
                row
                | {
                    "age": int(age),
                    "x": x,
                    "y": y,
                    "fitted": line,
                    "is_fitted": ages[0] <= age <= ages[1],
                }
                for age, x, y, line in zip(given.ages, own.x, own.y, own.fitted, strict=True)
                if np.isfinite(y)
            ]
            found += by_age if points else [row]
    return pd.DataFrame(found).astype(dict.fromkeys(KEY, "string"))


def _doubts(completeness: float, lowest: float, highest: float, coverage: float) -> list[str]:
    """Unequal censuses speak against every method, since each takes their difference for growth."""
    found = {
        coded("censuses_differ", f"{coverage:.2f}"): not abs(coverage - 1) <= UNEQUAL_COVERAGE,
        coded("depends_on_ages", f"{lowest:.2f}", f"{highest:.2f}"): highest - lowest > WIDE_RANGE,
        coded("no_completeness"): np.isfinite(completeness) and not 0 < completeness < 1.2,
        coded("completeness_unknown"): not np.isfinite(completeness),
    }
    return [doubt for doubt, holds in found.items() if holds]


def _censuses(table: pd.DataFrame, years: float, ages: tuple[int, int]) -> Censuses:
    """In groups of five years, which evens out the heaping of single ones."""
    place = table["place"].iloc[0]
    sums = table.groupby(table["age"] // 5 * 5)[["exposure", "second", "deaths"]].sum()
    starts = sums.index.to_numpy(float)
    if (np.diff(starts) != 5).any() or not np.isin(starts, table["age"]).all():
        raise JeevanError(f"{place}: the ages must be single years or groups of five.")
    if not (
        starts[0] < ages[0]
        and ages[1] < starts[-1]
        and ages[1] - ages[0] >= 5 * (FEWEST_POINTS - 1)
    ):
        raise JeevanError(
            f"{place}: --ages must span 15 years or more, within {starts[1]:g} to {starts[-2]:g}."
        )
    first, second, deaths = sums.to_numpy(float).T
    if not (first.all() and second.all() and deaths[-1]):
        raise JeevanError(
            f"{place}: every age needs people in both censuses, and the oldest, deaths."
        )
    return Censuses(starts, first, second, deaths, years)
