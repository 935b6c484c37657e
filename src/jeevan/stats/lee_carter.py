"""Lee-Carter, ln m = ax + bx * kt, for many populations at once."""

from typing import NamedTuple

import numpy as np
from scipy import special

from jeevan.stats.arima import forecast as arima_forecast
from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Forecast, Panel, Z


class LeeCarter(NamedTuple):
    """By population, and then by age or year. bx sums to 1 and kt to 0."""

    ax: Array
    bx: Array
    kt: Array


def fit_by_svd(log_rates: Array) -> LeeCarter:
    ax = log_rates.mean(axis=1)
    centred = log_rates - ax[:, None]
    # The first right singular vector, from the small matrix of ages by ages.
    pattern = np.linalg.eigh(centred.mT @ centred)[1][:, :, -1]
    total = pattern.sum(axis=1, keepdims=True)
    total[np.abs(total) < 1e-9] = 1
    return LeeCarter(ax, pattern / total, (centred @ pattern[:, :, None])[:, :, 0] * total)


def fit_by_sums(log_rates: Array) -> LeeCarter:
    """As Yadav et al. do: kt is the sum over ages, and bx each age's regression on it."""
    ax = log_rates.mean(axis=1)
    centred = log_rates - ax[:, None]
    kt = centred.sum(axis=2)
    squares = np.maximum((kt**2).sum(axis=1, keepdims=True), 1e-300)
    return LeeCarter(ax, (kt[:, None] @ centred)[:, 0] / squares, kt)


def drift(years: Array, kt: Array) -> Array:
    """Per calendar year, so gaps and five-year steps do not change it."""
    return np.asarray((kt[:, -1] - kt[:, 0]) / np.ptp(years))


def random_walk(
    years: Array, kt: Array, horizons: Array, use_t: bool = False
) -> tuple[Array, Array]:
    """The forecast of kt and half its 95% interval, counting the error of the drift."""
    steps, pace = np.diff(years), drift(years, kt)[:, None]
    freedom = len(steps) - 1
    variance = ((np.diff(kt) - pace * steps) ** 2 / steps).sum(axis=1, keepdims=True) / freedom
    quantile = special.stdtrit(freedom, 0.975) if use_t else Z
    spread = np.sqrt(variance * (horizons + horizons**2 / np.ptp(years)))
    return kt[:, -1:] + pace * horizons, quantile * spread


def arima(years: Array, kt: Array, horizons: Array) -> tuple[Array, Array]:
    """ARIMA(0,1,1) with drift: a random walk seen through noise. Gaps are missing values."""
    step = np.diff(years).min()
    ahead = np.arange(np.ceil(horizons.max() / step) + 1)
    means, margins = random_walk(years, kt, horizons)
    # A straight line has no noise to fit.
    moves = margins[:, 0] > 1e-9
    paths, variances = arima_forecast(np.round((years - years[0]) / step), kt[moves], ahead[1:])
    between = np.maximum(1 - np.abs(ahead[:, None] - horizons / step), 0)
    means[moves] = np.hstack([kt[moves, -1:], paths]) @ between
    margins[moves] = Z * np.sqrt(variances @ between[1:])
    return means, margins


def forecast(panel: Panel, horizons: Array, method: str = "lee-carter") -> Forecast:
    if method == "no-change":
        return _no_change(panel, horizons)
    is_papers = method == "lee-carter-sum"
    ax, bx, kt = (fit_by_sums if is_papers else fit_by_svd)(panel.log_rates)
    if method == "lee-carter-arima":
        future, margin = arima(panel.years, kt, horizons)
    else:
        future, margin = random_walk(panel.years, kt, horizons, use_t=is_papers)
    start = panel.log_rates[:, -1] if method == "lee-carter-observed" else ax + bx * kt[:, -1:]
    shift = margin[:, :, None] * bx[:, None]
    log_rates = start[:, None] + (future - kt[:, -1:])[:, :, None] * bx[:, None]
    return Forecast(log_rates, np.abs(shift), shift, np.ones_like(shift))


def _no_change(panel: Panel, horizons: Array) -> Forecast:
    """The baseline: the last rates for ever, with no interval."""
    log_rates = np.repeat(panel.log_rates[:, -1:], len(horizons), axis=1)
    none = np.full_like(log_rates, np.nan)
    return Forecast(log_rates, none, none, none)
