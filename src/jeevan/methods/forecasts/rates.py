"""Forecast rates as rows, for the SQL life table to finish."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from jeevan.methods.forecasts.histories import FEWEST_PERIODS, History, panel_of, usable
from jeevan.stats import lee_carter, pooled
from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Forecast

LONGEST_BACKTEST = 15
COLUMN_TYPES = {
    "series_id": "int32",
    "method": "string",
    "origin": "Float64",
    "year": "float64",
    "age": "int32",
    **dict.fromkeys(["mx", "margin", "shift", "reach"], "Float64"),
}
Columns = dict[str, Array]


def forecast_rates(
    histories: Sequence[History],
    methods: Sequence[str],
    shock_years: Collection[int],
    to: int,
    longest: int,
) -> pd.DataFrame:
    """Each calendar year after the last observed, up to `to` and at most `longest` years on."""
    targets = {}
    for history in histories:
        last = int(history.periods[-1].year)
        targets[history.series_id] = np.arange(last + 1.0, min(to, last + longest) + 1)
    fitted = [usable(history, shock_years) for history in histories]
    return _frame(list(_forecast(fitted, targets, methods, np.nan)), methods)


def backtest_rates(
    histories: Sequence[History], methods: Sequence[str], shock_years: Collection[int], origins: int
) -> pd.DataFrame:
    """From origins spread over each source's years, forecasts of the periods observed later."""
    parts: list[Columns] = []
    for pool in dict.fromkeys(history.pool for history in histories):
        members = [history for history in histories if history.pool == pool]
        # A region would count its states' errors twice.
        members = [history for history in members if history.people.is_in_pool] or members
        # By quantile, so that origins fall where most of the source's populations have data.
        years = sorted(
            period.year
            for history in members
            for period in usable(history, shock_years).periods[FEWEST_PERIODS:-1]
        )
        places = np.linspace(0, len(years) - 1, origins if years else 0).round().astype(int)
        for origin in sorted({years[place] for place in places}):
            fitted, targets = [usable(history, shock_years, origin) for history in members], {}
            for history, known in zip(members, fitted, strict=True):
                is_current = bool(known.periods) and known.periods[-1].year == origin
                targets[history.series_id] = np.array(
                    [
                        period.year
                        for period in history.periods
                        if is_current
                        and 0 < period.year - origin <= LONGEST_BACKTEST
                        and not period.is_shock(shock_years)
                    ]
                )
            parts += _forecast(fitted, targets, methods, origin)
    return _frame(parts, methods)


def _forecast(
    histories: Sequence[History],
    targets: Mapping[int, Array],
    methods: Sequence[str],
    origin: float,
) -> Iterator[Columns]:
    pools: dict[tuple[str, tuple[int, ...]], dict[object, list[History]]] = defaultdict(dict)
    for history in histories:
        if history.is_long_enough:
            # Those with the same years behind and ahead of them are worked as one array.
            years = (*(x.year for x in history.periods), targets[history.series_id].tobytes())
            pools[history.pool, history.periods[-1].ages].setdefault(years, []).append(history)
    for (_, ages), by_years in pools.items():
        groups = list(by_years.values())
        ahead = [targets[group[0].series_id] for group in groups]
        horizons = [x - group[0].periods[-1].year for x, group in zip(ahead, groups, strict=True)]
        people = [history.people for group in groups for history in group]
        for method in dict.fromkeys(methods):
            panels = [panel_of(group, method) for group in groups]
            together = pooled.forecast(panels, horizons, ages, people) if method == "pooled" else []
            for n in (n for n, target in enumerate(ahead) if len(target)):
                found = (
                    together[n] if together else lee_carter.forecast(panels[n], horizons[n], method)
                )
                ids = [history.series_id for history in groups[n]]
                labels = {"method": methods.index(method), "origin": origin}
                yield _columns(found, ids, ahead[n], ages, labels)


def _columns(
    found: Forecast,
    ids: list[int],
    years: Array,
    ages: tuple[int, ...],
    labels: Mapping[str, float],
) -> Columns:
    keys = np.meshgrid(np.array(ids, "int32"), years, np.array(ages, "int32"), indexing="ij")
    return {
        **{name: np.full(found.log_rates.size, label) for name, label in labels.items()},
        **{name: x.ravel() for name, x in zip(["series_id", "year", "age"], keys, strict=True)},
        "mx": np.exp(found.log_rates).ravel(),
        "margin": found.margin.ravel(),
        "shift": found.shift.ravel(),
        "reach": found.reach.ravel(),
    }


def _frame(parts: list[Columns], methods: Sequence[str]) -> pd.DataFrame:
    """The parts are emptied as it is filled, since there may be millions of rows."""
    frame = pd.DataFrame()
    for name, kind in COLUMN_TYPES.items():
        values = np.concatenate([part.pop(name) for part in parts] or [np.zeros(0, int)])
        frame[name] = pd.Series(
            np.array(methods, object)[values] if name == "method" else values, dtype=kind
        )
    return frame
