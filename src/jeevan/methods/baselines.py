"""What a year would have been, going by the ordinary years around it. docs/pandemic.md"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.regression.linear_model import OLS

FEWEST_YEARS = 4
# The other states' scatter counts for as much as this many of a state's own degrees of freedom.
BORROWED_FREEDOM = 4
FEWEST_TO_POOL = 5
SERIES = ["pool_id", "series_id", "origin"]
COLUMN_TYPES = {
    **dict.fromkeys(["figure_id", "years"], "Int64"),
    "last_year": "Int32",
    **dict.fromkeys(["expected", "margin", "scatter", "slope"], "Float64"),
}
Fit = dict[str, float]


def project_baselines(points: pd.DataFrame) -> pd.DataFrame:
    """One row per figure_id with enough years: its expected value, and half its 95% interval.

    `points` has a row for each figure and year of its baseline: figure_id, target, origin, year and
    value. A pool's series share the scatter of those that have `lends_scatter`, by default all.
    `least_scatter` is what rounding or counting alone would give. `steady_slope`, if given, is the
    trend that can be relied on. The limits allow the rest to be anything from none to twice itself.
    """
    rows = []
    for _, series in points.groupby(SERIES, sort=True):
        years = series.drop_duplicates("year").sort_values("year")
        if len(years) >= FEWEST_YEARS:
            targets = series.drop_duplicates("figure_id")
            method = _walk if series.filter(["is_registered"]).any(axis=None) else _line
            fits = method(years["year"], years["value"].to_numpy(float), targets["target"])
            rows += [
                target | fit | {"years": len(years)}
                for target, fit in zip(targets.to_dict("records"), fits, strict=True)
            ]
    if not rows:
        return pd.DataFrame(columns=list(COLUMN_TYPES)).astype(COLUMN_TYPES)
    found = pd.DataFrame(rows)
    return found.assign(margin=_margins(found))[list(COLUMN_TYPES)].astype(COLUMN_TYPES)


def _line(years: pd.Series, values: np.ndarray, targets: pd.Series) -> Iterator[Fit]:
    """`spread` is a prediction's variance, over that of the scatter."""
    last = years.max()
    fit = OLS(values, np.column_stack([np.ones(len(years)), (years - last).astype(float)])).fit()
    for target in targets:
        ahead = np.array([1, target - last])
        yield {
            "expected": ahead @ fit.params,
            "spread": 1 + ahead @ fit.normalized_cov_params @ ahead,
            "slope": fit.params[1],
            "scatter": np.sqrt(fit.scale),
            "last_year": last,
        }


def _walk(years: pd.Series, values: np.ndarray, targets: pd.Series) -> Iterator[Fit]:
    """A register's completeness wanders, so only the nearest year on each side tells its level."""
    known = years.to_numpy(float)
    gaps, span = np.diff(known), np.ptp(known)
    drift = (values[-1] - values[0]) / span
    scatter = np.sqrt(((np.diff(values) - drift * gaps) ** 2 / gaps).sum() / (len(gaps) - 1))
    for target in targets:
        since = target - known[known < target].max()
        if (later := known[known > target]).size:
            until = later[0] - target
            expected, gap = np.interp(target, known, values), since + until
            # Its moves may last, or be one year's dips and backlogs. The limits allow for either.
            spread = max(since * until / gap, (1 + (since**2 + until**2) / gap**2) / 2)
        else:
            expected, spread = values[-1] + drift * since, since + since**2 / span
        yield {
            "expected": expected,
            "spread": spread,
            "slope": drift,
            "scatter": scatter,
            "last_year": later[0] if later.size else known[-1],
        }


def _margins(fits: pd.DataFrame) -> pd.Series:
    """A few years say little of a state's scatter, so it is drawn toward that of its pool."""
    own, freedom = fits["scatter"] ** 2, fits["years"] - 2
    lent = own.where(fits["lends_scatter"]) if "lends_scatter" in fits else own
    pools = lent.groupby([fits["pool_id"], fits["target"], fits["origin"]])
    borrowed = BORROWED_FREEDOM * (pools.transform("count") >= FEWEST_TO_POOL)
    # The median of variances on few degrees of freedom falls short of their mean.
    usual = pools.transform("median") * freedom / stats.chi2.median(freedom)
    variance = (freedom * own + borrowed * usual.fillna(0)) / (freedom + borrowed)
    # An erratic register is no steadier for other states' being so.
    variance = np.maximum(variance, own * fits.get("is_registered", False))
    variance = np.maximum(variance, fits["least_scatter"].astype(float).fillna(0) ** 2)
    of_the_fit = stats.t.ppf(0.975, freedom + borrowed) ** 2 * variance * fits["spread"]
    unsure = (fits["slope"] - fits["steady_slope"].astype(float)).fillna(0)
    return pd.Series(np.sqrt(of_the_fit + (unsure * (fits["target"] - fits["origin"])) ** 2))
