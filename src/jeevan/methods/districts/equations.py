"""Sarma and Choudhury's regressions of e0 and e1 on survival to age one."""

from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.regression.linear_model import OLS

FEWEST_TABLES = 5
# SPSS refuses a term when the others explain all but this share of its variance.
TOLERANCE = 1e-4
POWERS = {"intercept": 0, "l1": 1, "l1_squared": 2}
KEY = ["fold", "source", "area", "sex"]
COLUMN_TYPES = {
    **dict.fromkeys([*KEY, "response"], "string"),
    "is_srs": "boolean",
    **dict.fromkeys(["year_from", "year_to", "n"], "Int32"),
    **dict.fromkeys([*POWERS, "r_squared", "standard_error", "t95"], "Float64"),
    **dict.fromkeys(["q0_min", "q0_max", "q0_mean", "v0", "v1", "v2", "v3", "v4"], "Float64"),
}


def fit_equations(tables: pd.DataFrame) -> pd.DataFrame:
    """One row for each series with enough tables, and each response."""
    rows = []
    for key, series in tables.groupby(KEY):
        for response in ("e0", "e1"):
            known = series.dropna(subset=response)
            if known["q0"].nunique() >= FEWEST_TABLES:
                years = {"year_from": known["year_from"].min(), "year_to": known["year_to"].max()}
                fit = fit_equation(known["q0"].to_numpy(), known[response].to_numpy(), response)
                about = {"response": response, "is_srs": known["is_srs"].all()}
                rows.append(dict(zip(KEY, key, strict=True)) | about | years | fit)
    return pd.DataFrame(rows, columns=list(COLUMN_TYPES)).astype(COLUMN_TYPES)


def fit_equation(q0: np.ndarray, expectancy: np.ndarray, response: str) -> dict[str, Any]:
    l1 = 1 - q0
    if response == "e1":
        choices = [[0, 1]]
    elif 1 - np.corrcoef(l1, l1**2)[0, 1] ** 2 < TOLERANCE:
        choices = [[0, 1], [0, 2]]
    else:
        choices = [[0, 1, 2]]
    fits = [(powers, OLS(expectancy, l1[:, None] ** powers).fit()) for powers in choices]
    powers, fit = min(fits, key=lambda pair: pair[1].ssr)
    coefficients = dict(zip(powers, fit.params, strict=True))

    # The variance of the fitted curve, as a polynomial in q0 less its mean, for use in SQL.
    survival = np.polynomial.Polynomial([l1.mean(), -1])
    variance = np.zeros(5)
    for (row, column), covariance in np.ndenumerate(fit.cov_params()):
        terms = (survival ** (powers[row] + powers[column])).coef
        variance[: len(terms)] += covariance * terms
    return {
        **{name: coefficients.get(power, np.nan) for name, power in POWERS.items()},
        "n": len(q0),
        "r_squared": fit.rsquared,
        "standard_error": np.sqrt(fit.scale),
        "q0_min": q0.min(),
        "q0_max": q0.max(),
        "q0_mean": q0.mean(),
        "t95": stats.t.ppf(0.975, fit.df_resid),
        **{f"v{power}": term for power, term in enumerate(variance)},
    }
