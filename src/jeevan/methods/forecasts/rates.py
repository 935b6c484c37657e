"""Forecast rates as rows, for the SQL life table to finish."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from jeevan.methods.forecasts.histories import FEWEST_PERIODS, History, usable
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
    return _frame(list(_forecast(fitted, targets, methods, np.nan)))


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
    return _frame(parts)


def _forecast(
    histories: Sequence[History],
    targets: Mapping[int, Array],
    methods: Sequence[str],
    origin: float,
) -> Iterator[Columns]:
    pools: dict[tuple[str, tuple[int, ...]], list[History]] = defaultdict(list)
    for history in histories:
        if history.is_long_enough:
            pools[history.pool, history.periods[-1].ages].append(history)
    for (_, ages), members in pools.items():
        years = [targets[history.series_id] for history in members]
        horizons = [target - h.periods[-1].year for target, h in zip(years, members, strict=True)]
        people = [history.people for history in members]
        for method in dict.fromkeys(methods):
            panels = [history.panel(method) for history in members]
            together = pooled.forecast(panels, horizons, ages, people) if method == "pooled" else []
            for n in (n for n, target in enumerate(years) if len(target)):
                found = (
                    together[n] if together else lee_carter.forecast(panels[n], horizons[n], method)
                )
                labels = {"series_id": members[n].series_id, "method": method, "origin": origin}
                yield _columns(found, years[n], ages, labels)


def _columns(
    found: Forecast, years: Array, ages: tuple[int, ...], labels: Mapping[str, object]
) -> Columns:
    return {name: np.full(found.log_rates.size, label) for name, label in labels.items()} | {
        "year": np.repeat(years, len(ages)),
        "age": np.tile(np.array(ages, float), len(years)),
        "mx": np.exp(found.log_rates).ravel(),
        "margin": found.margin.ravel(),
        "shift": found.shift.ravel(),
        "reach": found.reach.ravel(),
    }


def _frame(parts: list[Columns]) -> pd.DataFrame:
    columns: dict[str, object] = {
        name: np.concatenate([part[name] for part in parts]) if parts else []
        for name in COLUMN_TYPES
    }
    return pd.DataFrame(columns).astype(COLUMN_TYPES)
