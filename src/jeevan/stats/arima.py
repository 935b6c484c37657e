"""ARIMA(0,1,1) with drift, by exact likelihood, for many series of the same times at once.

It is a random walk seen through noise. A change over g steps has the variance g(1 + t)^2 - 2t, and
shares t with the next, where t is the moving-average term. One rotation makes the changes
independent whatever t is, so each trial of t costs only a sum.
"""

import numpy as np

from jeevan.stats.hinge_search import Array

TRIALS = 21
# Each round narrows the search tenfold.
ROUNDS = 7


def forecast(times: Array, series: Array, ahead: Array) -> tuple[Array, Array]:
    """Each row's mean and variance at these whole numbers of steps, from 1, after its last time."""
    gaps = np.diff(times)
    scale = gaps**-0.5
    second_differences = 2 * np.eye(len(gaps)) - np.eye(len(gaps), k=1) - np.eye(len(gaps), k=-1)
    roots, axes = np.linalg.eigh(second_differences * np.outer(scale, scale))
    rotation = axes * scale[:, None]
    changes, steps = (np.diff(series) @ rotation)[:, None], gaps @ rotation

    def fit(theta: Array) -> tuple[Array, Array, Array, Array]:
        """By series and trial: the weights, the drift, the residuals and their variance."""
        weights = 1 / ((1 + theta[..., None]) ** 2 - theta[..., None] * roots)
        drift = (weights * changes * steps).sum(axis=2) / (weights * steps**2).sum(axis=2)
        residuals = changes - drift[..., None] * steps
        return weights, drift, residuals, (weights * residuals**2).mean(axis=2)

    theta, reach = np.zeros((len(series), 1)), 1.0
    for _ in range(ROUNDS):
        trials = (theta + reach * np.linspace(-1, 1, TRIALS)).clip(-1, 1)
        weights, _, _, variance = fit(trials)
        deviance = np.log(variance) - np.log(weights).mean(axis=2)
        theta = np.take_along_axis(trials, deviance.argmin(axis=1)[:, None], axis=1)
        reach *= 2 / (TRIALS - 1)
    weights, drift, residuals, variance = fit(theta)
    last = rotation[-1]
    mean = series[:, -1:] + drift * ahead + theta * (weights * residuals * last).sum(axis=2)
    known = theta**2 * (weights * last**2).sum(axis=2)
    return mean, variance * (ahead * (1 + theta) ** 2 - 2 * theta - known)
