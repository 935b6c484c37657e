"""e0 for the states that have no official table, from their child mortality.

docs/best-estimates.md gives the method and its accuracy.
"""

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.regression.linear_model import OLS

PREDICTORS = {"e0_by_srs": "srs_imr", "e0_by_nfhs": "nfhs_u5mr"}


def model_states(states: pd.DataFrame) -> pd.DataFrame:
    """`states` has official_e0, where there is one, and the predictors."""
    known = states.dropna(subset="official_e0")
    unknown = states.drop(known.index)
    left_out = [_predict(known.drop(state), known.loc[[state]]) for state in known.index]
    return states.join(pd.concat([_predict(known, unknown), *left_out]))


def _predict(known: pd.DataFrame, wanted: pd.DataFrame) -> pd.DataFrame:
    """The mean of one line's prediction for each source."""
    lines, errors = pd.DataFrame(index=wanted.index), pd.DataFrame(index=wanted.index)
    freedom = []
    for name, predictor in PREDICTORS.items():
        points = known.dropna(subset=predictor)
        fit = OLS(points["official_e0"], _design(points[predictor])).fit()
        prediction = fit.get_prediction(_design(wanted[predictor]))
        lines[name], errors[name] = prediction.predicted_mean, prediction.se_obs
        freedom.append(fit.df_resid)

    # Both lines miss mostly for one reason, the state's adults, so averaging cancels no error.
    variance = errors.mean(axis=1) ** 2
    # Either source may be the right one.
    disagreement = lines.var(axis=1, ddof=0).where(lines.notna().all(axis=1))
    # Having only one source must not pass for two that agree.
    variance += disagreement.fillna(disagreement.max()).fillna(variance)
    margin = stats.t.ppf(0.975, min(freedom)) * np.sqrt(variance)
    e0 = lines.mean(axis=1)
    return lines.assign(e0=e0, e0_lower=e0 - margin, e0_upper=e0 + margin)


def _design(predictor: pd.Series) -> np.ndarray:
    return np.column_stack([np.ones(len(predictor)), predictor.to_numpy(float, na_value=np.nan)])
