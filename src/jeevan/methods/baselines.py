"""What a year would have been, going by the trend of the years before. docs/pandemic.md"""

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
    **dict.fromkeys(["expected", "margin", "scatter", "slope"], "Float64"),
}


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
        if len(years) < FEWEST_YEARS:
            continue
        targets = series.drop_duplicates("figure_id")
        origin = years["origin"].iloc[0]
        fit = OLS(years["value"].to_numpy(float), _design(years["year"] - origin)).fit()
        ahead = _design(targets["target"] - origin)
        leverage = np.einsum("ti,ij,tj->t", ahead, fit.normalized_cov_params, ahead)
        for target, expected, lever in zip(
            targets.to_dict("records"), fit.predict(ahead), leverage, strict=True
        ):
            rows.append(
                target
                | {"expected": expected, "leverage": lever, "slope": fit.params[1]}
                | {"years": len(years), "scatter": np.sqrt(fit.scale)}
            )
    if not rows:
        return pd.DataFrame(columns=list(COLUMN_TYPES)).astype(COLUMN_TYPES)
    fits = pd.DataFrame(rows)
    return fits.assign(margin=_margins(fits))[list(COLUMN_TYPES)].astype(COLUMN_TYPES)


def _margins(fits: pd.DataFrame) -> pd.Series:
    """Five years say little of a state's scatter, so it is drawn toward that of its pool."""
    own, freedom = fits["scatter"] ** 2, fits["years"] - 2
    lent = own.where(fits["lends_scatter"]) if "lends_scatter" in fits else own
    pools = lent.groupby([fits["pool_id"], fits["target"], fits["origin"]])
    borrowed = BORROWED_FREEDOM * (pools.transform("count") >= FEWEST_TO_POOL)
    # The median of variances on few degrees of freedom falls short of their mean.
    usual = pools.transform("median") * freedom / stats.chi2.median(freedom)
    variance = (freedom * own + borrowed * usual.fillna(0)) / (freedom + borrowed)
    variance = np.maximum(variance, fits["least_scatter"].astype(float).fillna(0) ** 2)
    of_the_line = stats.t.ppf(0.975, freedom + borrowed) ** 2 * variance * (1 + fits["leverage"])
    unsure = (fits["slope"] - fits["steady_slope"].astype(float)).fillna(0)
    return pd.Series(np.sqrt(of_the_line + (unsure * (fits["target"] - fits["origin"])) ** 2))


def _design(years: pd.Series) -> np.ndarray:
    return np.column_stack([np.ones(len(years)), years.to_numpy(float)])
