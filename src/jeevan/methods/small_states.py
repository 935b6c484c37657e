"""e0 for the states that have no official table, from their child mortality and crude death rate.

docs/best-estimates.md gives the method and its accuracy.
"""

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.regression.linear_model import OLS

from jeevan.stats.coherence import BOYS

CHILDREN = {"e0_by_srs": "srs_imr", "e0_by_nfhs": "nfhs_u5mr"}
ADULTS = "log_death_ratio"
HALVES = {"sex": ("female", "male"), "residence": ("urban", "rural")}


def model_states(rows: pd.DataFrame) -> pd.DataFrame:
    """`rows` have official_e0, where there is one, and the predictors."""
    is_known = rows.groupby("area")["official_e0"].transform("count") > 0
    known = rows[is_known]
    folds = [(known, rows[~is_known])]
    folds += [(known[known["area"] != area], own) for area, own in known.groupby("area")]
    return rows.merge(pd.concat(_predict(*fold) for fold in folds), on=["area", *HALVES])


def _predict(known: pd.DataFrame, wanted: pd.DataFrame) -> pd.DataFrame:
    """The whole, and then the gap between each pair of halves, so that it lies between them."""
    whole = _whole(_of(known), _of(wanted))
    parts = [whole.assign(sex="total", residence="total")]
    for column, names in HALVES.items():
        gaps, others = (_gaps(rows, column) for rows in (known, wanted))
        gap = _line(gaps, others, [ADULTS])
        share = others["share"] if column == "residence" else 1 - BOYS
        for name, weight in zip(names, (1 - share, -share), strict=True):
            half = parts[0][["sex", "residence", "freedom"]].assign(
                e0=whole["e0"] + weight * gap["e0"],
                variance=whole["variance"] + weight**2 * gap["variance"],
                **{column: name},
            )
            parts.append(half)
    found = pd.concat(parts).rename_axis("area").reset_index()
    margin = stats.t.ppf(0.975, found.pop("freedom")) * np.sqrt(found.pop("variance"))
    # The error is widened for the few states that were fitted, so that it gives these limits.
    se = margin / stats.norm.ppf(0.975)
    return found.assign(e0_lower=found["e0"] - margin, e0_upper=found["e0"] + margin, e0_se=se)


def _whole(known: pd.DataFrame, wanted: pd.DataFrame) -> pd.DataFrame:
    """The mean of one plane's prediction for each source of child mortality."""
    fits = {name: _line(known, wanted, [child, ADULTS]) for name, child in CHILDREN.items()}
    each = pd.concat(fits, axis="columns").swaplevel(axis="columns")
    lines = each[["e0"]].droplevel(0, axis="columns")
    # Both miss mostly for one reason, the state's adults, so averaging cancels no error.
    variance = (each[["variance"]] ** 0.5).mean(axis=1) ** 2
    # Either source may be the right one.
    disagreement = lines.var(axis=1, ddof=0).where(lines.notna().all(axis=1))
    # Having only one source must not pass for two that agree.
    variance += disagreement.fillna(disagreement.max()).fillna(variance)
    return lines.assign(
        e0=lines.mean(axis=1),
        variance=variance,
        freedom=each[["freedom"]].min(axis=1),
        adult_slope=each[["adult_slope"]].mean(axis=1),
    )


def _line(known: pd.DataFrame, wanted: pd.DataFrame, predictors: list[str]) -> pd.DataFrame:
    points = known.dropna(subset=["official_e0", *predictors])
    fit = OLS(points["official_e0"].to_numpy(), _design(points[predictors])).fit()
    prediction = fit.get_prediction(_design(wanted[predictors]))
    # The fit's own error holds only as much sampling noise as the large states have.
    noise = (wanted["sampling_variance"] - points["sampling_variance"].mean()).clip(lower=0)
    return pd.DataFrame(
        {
            "e0": prediction.predicted_mean,
            "variance": prediction.se_obs**2 + fit.params[-1] ** 2 * noise,
            "freedom": fit.df_resid,
            "adult_slope": fit.params[-1],
        },
        wanted.index,
    )


def _of(rows: pd.DataFrame, sex: str = "total", residence: str = "total") -> pd.DataFrame:
    return rows[(rows["sex"] == sex) & (rows["residence"] == residence)].set_index("area")


def _gaps(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    first, second = (_of(rows, **{column: name}) for name in HALVES[column])
    return (first[["official_e0", ADULTS]] - second[["official_e0", ADULTS]]).assign(
        sampling_variance=first["sampling_variance"] + second["sampling_variance"],
        share=first["people"] / (first["people"] + second["people"]),
    )


def _design(predictors: pd.DataFrame) -> np.ndarray:
    return np.column_stack([np.ones(len(predictors)), predictors.to_numpy(float, na_value=np.nan)])
