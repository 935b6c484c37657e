"""How e0 differs with child mortality between states at one time, and how surely."""

import pandas as pd
from statsmodels.regression.linear_model import OLS

PEERS = ["source", "sex", "year_from", "year_to"]
SERIES = ["source", "area", "sex"]


def fit_slopes(tables: pd.DataFrame) -> pd.DataFrame:
    slopes = pd.DataFrame(
        {"fold": fold, "predictor": predictor} | fit_slope(states, predictor)
        for fold, states in tables[tables["is_state"]].groupby("fold")
        for predictor in ("q0", "q5")
    )
    # Fewer tables give q5, so its series may be too short to show a wander of their own.
    return slopes.assign(yearly_variance=slopes.groupby("fold")["yearly_variance"].ffill())


def fit_slope(tables: pd.DataFrame, predictor: str) -> dict[str, float]:
    states = tables.dropna(subset=predictor).reset_index(drop=True)
    # Each source, sex and period has its own level, so only differences between states count.
    pair = states[["e0", predictor]]
    centred = pair - states.groupby(PEERS)[["e0", predictor]].transform("mean")
    fit = OLS(centred["e0"], centred[[predictor]]).fit(
        cov_type="cluster", cov_kwds={"groups": pd.factorize(states["area"])[0]}
    )
    states["level"] = states["e0"] - fit.params[predictor] * states[predictor]
    return {
        "slope": fit.params[predictor],
        "slope_error": fit.bse[predictor],
        "state_variance": _mean_square_within(states, PEERS),
        # The same method one level up: each state predicted from the mean of its region.
        "local_variance": _mean_square_within(states, [*PEERS, "region"]),
        "yearly_variance": _yearly_variance(states),
        "q_min": states[predictor].min(),
        "q_max": states[predictor].max(),
        "n": len(states),
    }


def _mean_square_within(states: pd.DataFrame, groups: list[str]) -> float:
    levels = states.groupby(groups, dropna=False)["level"]
    errors = states["level"] - levels.transform("mean")
    return float((errors[levels.transform("size") > 1] ** 2).mean())


def _yearly_variance(states: pd.DataFrame) -> float:
    """How fast a state's level wanders, from each period and the next that shares no year."""
    pairs = states.merge(states, on=["area", "sex"], suffixes=("", "_later"))
    pairs = pairs[pairs["year_from_later"] > pairs["year_to"]]
    first = pairs.groupby([*SERIES, "year_from", "year_to"])["year_from_later"].transform("min")
    pairs = pairs[pairs["year_from_later"] == first]
    years = pairs["year_to_later"] - pairs["year_to"]
    squares = ((pairs["level_later"] - pairs["level"]) ** 2).sum()
    # With no such pair, nothing is known of it.
    return float(squares / years.sum()) if len(pairs) else float("nan")
