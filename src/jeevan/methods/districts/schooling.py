"""What women's schooling and an old survey say of a district's child mortality today."""

import numpy as np
import pandas as pd
from statsmodels.regression.linear_model import OLS


def fit_schooling(cases: pd.DataFrame, tables: pd.DataFrame) -> pd.DataFrame:
    """`cases` are the survey's districts, and SRS's divisions of the same states.

    They have schooling, log mortality, and the survey's log mortality, each less its state's mean.
    """
    fits = pd.DataFrame(
        {"left_out": state} | _fit(cases[cases["state"] != state])
        for state in [None, *cases["state"].unique()]
    )
    return fits.assign(yearly_persistence=yearly_persistence(tables))


def _fit(cases: pd.DataFrame) -> dict[str, float]:
    districts, divisions = cases[cases["is_ahs"]], cases[~cases["is_ahs"]]
    states = pd.factorize(districts["state"])[0]
    fit = OLS(districts["mortality"], districts[["schooling"]]).fit(
        cov_type="cluster", cov_kwds={"groups": states}
    )
    # Each state's mean took a degree of freedom.
    freedom = len(districts) - states.max() - 1
    explained = fit.params["schooling"] * divisions["schooling"]
    later = OLS(divisions["mortality"] - explained, divisions["surveyed"] - explained).fit()
    return {
        # How much of what the survey found beyond schooling was still there when SRS looked.
        "borne_out": float(np.clip(later.params.iloc[0], 0, 1)),
        "borne_out_in": divisions["year_to"].max(),
        "slope": fit.params["schooling"],
        "slope_error": fit.bse["schooling"],
        "unexplained_variance": fit.ssr / (freedom - 1),
        "whole_variance": fit.uncentered_tss / freedom,
    }


def yearly_persistence(tables: pd.DataFrame) -> float:
    """The share of a difference in log q5 that is still there a year later.

    No district has been measured twice, so it is taken one level up: from each state's difference
    from its region, in the first period and the last that all of them have.
    """
    q5 = tables.pivot_table(index=["region", "area"], columns="year_to", values="q5")
    logs = q5.dropna(axis="columns", thresh=int(0.8 * len(q5))).dropna().apply(np.log)
    apart = logs - logs.groupby("region").transform("mean")
    first, last = apart.columns.min(), apart.columns.max()
    kept = OLS(apart[last], apart[[first]]).fit().params.iloc[0]
    return float(np.clip(kept, 0, 1) ** (1 / (int(last) - int(first))))
