"""The completeness of registered deaths, from two censuses. Each method assumes no migration."""

from typing import NamedTuple

import numpy as np

from jeevan.stats.hinge_search import Array


class Censuses(NamedTuple):
    """By age groups of one width, the last of them open."""

    ages: Array
    first: Array
    second: Array
    deaths: Array
    """Of one year."""
    years: float


class Estimate(NamedTuple):
    completeness: float
    coverage: float
    """The first census's completeness over the second's."""
    x: Array
    """By age, as are the points' y and the line through them."""
    y: Array
    fitted: Array


def growth_balance(given: Censuses, low: float, high: float) -> Estimate:
    """Hill (1987): in each open age group, entries less growth are the true death rate."""
    first, second, deaths = map(_above, given[1:4])
    lived = np.sqrt(first * second)
    entries = np.append(np.nan, np.sqrt(given.first[:-1] * given.second[1:]) / np.diff(given.ages))
    x, y = deaths / lived, entries / lived - np.log(second / first) / given.years
    used = (low <= given.ages) & (given.ages <= high)
    # Both have errors, so the line's slope is the ratio of their spreads.
    slope = y[used].std() / x[used].std() * np.sign(np.cov(x[used], y[used])[0, 1])
    intercept = y[used].mean() - slope * x[used].mean()
    return Estimate(1 / slope, np.exp(given.years * intercept), x, y, intercept + slope * x)


def extinct_generations(given: Censuses, low: float, high: float) -> Estimate:
    """Bennett and Horiuchi (1981): those who reach an age are those who will die above it."""
    growth, widths = np.log(given.second / given.first) / given.years, np.diff(given.ages)
    lived = np.sqrt(given.first * given.second)
    used, completeness = (low <= given.ages) & (given.ages <= high), 1.0
    for _ in range(20):
        # Horiuchi and Coale's (1982) ex for an open group that is growing.
        rate = given.deaths[-1] / lived[-1] / completeness
        years = np.exp(-np.clip(0.0951 * growth[-1] * rate**-1.4, -0.5, 0.5)) / rate
        reaching = [given.deaths[-1] * (np.exp(growth[-1] * years) - (growth[-1] * years) ** 2 / 6)]
        for deaths, grown in zip(given.deaths[-2::-1], (growth[:-1] * widths)[::-1], strict=True):
            reaching.insert(0, reaching[0] * np.exp(grown) + deaths * np.exp(grown / 2))
        implied = widths * np.add(reaching[:-1], reaching[1:]) / 2
        ratios = np.append(implied / lived[:-1], np.nan)
        completeness = float(ratios[used].mean())
    return Estimate(completeness, np.nan, given.ages, ratios, np.full(len(ratios), completeness))


def hybrid(given: Censuses, low: float, high: float) -> Estimate:
    """Extinct generations, once growth balance has brought both censuses to one coverage."""
    coverage = growth_balance(given, low, high).coverage
    alike = given._replace(first=given.first / coverage**0.5, second=given.second * coverage**0.5)
    return extinct_generations(alike, low, high)._replace(coverage=coverage)


def _above(counts: Array) -> Array:
    return np.cumsum(counts[::-1])[::-1]


METHODS = {"ggb": growth_balance, "seg": extinct_generations, "ggb-seg": hybrid}
