"""What the forecasting methods take and give. Rates are natural logarithms throughout."""

from typing import NamedTuple

import numpy as np
from scipy import special

from jeevan.stats.hinge_search import Array

Z = float(special.ndtri(0.975))


class Panel(NamedTuple):
    """Populations that share their years and ages."""

    years: Array
    log_rates: Array
    """By population, year and age."""
    weights: Array
    """By population and age: how much e0 depends on each log rate, in the last year."""
    earlier: tuple[Array, Array] | None = None
    """By population, how many years of e0 are known before these, and its gain over them."""


class Forecast(NamedTuple):
    """Each array is by population, horizon and age."""

    log_rates: Array
    margin: Array
    """Half the width of each rate's own 95% interval."""
    shift: Array
    """Added to and taken from the rates, it gives the life tables at the limits of e0."""
    reach: Array
    """The limits of ex at each age, as a multiple of what `shift` gives there."""


def with_limits(log_rates: Array, margin: Array, of_means: Array) -> Forecast:
    """`of_means` is half the 95% interval of the mean log rate from each age on."""
    shift = np.repeat(of_means[..., :1], of_means.shape[-1], axis=-1)
    return Forecast(log_rates, margin, shift, of_means / shift)


def fill_zeros(years: Array, rates: Array) -> Array:
    """The logarithms. A zero is a small sample's luck, so the years around it stand in for it."""
    with np.errstate(divide="ignore"):
        logs = np.log(rates)
    for population, age in np.argwhere((rates == 0).any(axis=1)):
        known = rates[population, :, age] > 0
        if known.any():
            logs[population, :, age] = np.interp(years, years[known], logs[population, known, age])
        else:
            logs[population, :, age] = np.log(rates[population][rates[population] > 0].min() / 2)
    return logs
