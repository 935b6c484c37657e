"""Forecast rates as rows, for the SQL life table to finish."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from jeevan.methods.forecasts.histories import (
    FEWEST_PERIODS,
    History,
    all_usable,
    last_usable,
    panel_of,
    usable,
)
from jeevan.stats import children, coherence, lee_carter, pooled
from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Forecast
from jeevan.stats.single_years import OLDEST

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
    fitted = all_usable(histories, shock_years)
    return _frame(list(_forecast(fitted, targets, methods, np.nan)), methods)


def cohort_rates(
    histories: Sequence[History], method: str, shock_years: Collection[int], youngest: int
) -> pd.DataFrame:
    """From the last year observed, which cohorts start in, until the youngest is 110."""
    ahead = np.arange(OLDEST - youngest + 1)
    targets = {x.series_id: np.ceil(x.periods[-1].year) + ahead for x in histories}
    if method == "no-change":
        lasts = last_usable(histories, shock_years)
        fitted = [x._replace(periods=x.periods * FEWEST_PERIODS) for x in lasts]
    else:
        fitted = all_usable(histories, shock_years)
    return _frame(list(_forecast(fitted, targets, [method], np.nan)), [method])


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
            fitted, targets = all_usable(members, shock_years, origin), {}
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
    sexes = {(x.follows, x.people.sex): x for x in histories if x.follows is not None}
    for (_, ages), by_years in pools.items():
        groups = list(by_years.values())
        ahead = [targets[group[0].series_id] for group in groups]
        horizons = [x - group[0].periods[-1].year for x, group in zip(ahead, groups, strict=True)]
        people = [history.people for group in groups for history in group]
        for method in dict.fromkeys(methods):
            panels = [panel_of(group, method) for group in groups]
            together = pooled.forecast(panels, horizons, ages, people) if method == "pooled" else []
            labels = {"method": methods.index(method), "origin": origin}
            if together:
                _match_wholes(groups, together, ahead)
                _start_from_published_children(groups, together, ahead)
                for history, own, found in _by_sex(groups, together, ahead, sexes):
                    yield _columns(found, [history.series_id], own, ages, labels)
            for n in (n for n, target in enumerate(ahead) if len(target)):
                found = (
                    together[n] if together else lee_carter.forecast(panels[n], horizons[n], method)
                )
                ids = [history.series_id for history in groups[n]]
                yield _columns(found, ids, ahead[n], ages, labels)


def _each(
    groups: list[list[History]], forecasts: list[Forecast], ahead: list[Array]
) -> Iterator[tuple[History, Array, Forecast]]:
    """Each history with its years, and a view of its own part of its group's forecast."""
    for group, forecast, years in zip(groups, forecasts, ahead, strict=True):
        for n, history in enumerate(group if len(years) else []):
            yield history, years, Forecast(*(values[n : n + 1] for values in forecast))


def _match_wholes(
    groups: list[list[History]], forecasts: list[Forecast], ahead: list[Array]
) -> None:
    """Moves the parts' rates, in place. The whole has the largest sample, and stays."""
    if not (ids := {history.part_of for group in groups for history in group} - {None}):
        return
    found = list(_each(groups, forecasts, ahead))
    for whole, years, own in (each for each in found if each[0].series_id in ids):
        parts = [(x, y, f) for x, y, f in found if x.part_of == whole.series_id]
        if parts and all(np.array_equal(theirs, years) for _, theirs, _ in parts):
            logs = np.concatenate([forecast.log_rates for *_, forecast in parts])
            people = np.array([history.population for history, *_ in parts])
            move = coherence.to_match(own.log_rates[0], logs, people)
            for *_, forecast in parts:
                for values, new in zip(
                    forecast, coherence.matched(own, forecast, move), strict=True
                ):
                    values[:] = new


def _start_from_published_children(
    groups: list[list[History]], forecasts: list[Forecast], ahead: list[Array]
) -> None:
    """Replaces the outlook's rates at ages 0 and 1-4, in place."""
    if not (found := [x for x in _each(groups, forecasts, ahead) if x[0].is_outlook]):
        return
    series = (np.transpose([(p.year, p.rates[0]) for p in x.periods]) for x, *_ in found)
    paces = children.paces([(years, rates) for years, rates in series])
    for (history, years, forecast), pace in zip(found, paces, strict=True):
        last = history.periods[-1]
        change, margin = children.path(pace, (years - last.year)[:, None])
        # A sample with no death at an age says nothing of its level.
        is_known = np.flatnonzero(last.rates[:2])
        forecast.log_rates[0][:, is_known] = np.log(last.rates[is_known]) + change
        forecast.margin[0, :, :2] = np.maximum(margin, forecast.margin[0, :, :2])


def _by_sex(
    groups: list[list[History]],
    forecasts: list[Forecast],
    ahead: list[Array],
    sexes: Mapping[tuple[int, str], History],
) -> Iterator[tuple[History, Array, Forecast]]:
    found = _each(groups, forecasts, ahead) if sexes else []
    if not (wholes := [each for each in found if (each[0].series_id, "male") in sexes]):
        return
    men, women = ([sexes[x.series_id, sex] for x, *_ in wholes] for sex in ("male", "female"))
    gaps = coherence.sex_gaps(*(np.array([x.periods[0].rates for x in xs]) for xs in (men, women)))
    for (_, years, whole), man, woman, now, settled in zip(wholes, men, women, *gaps, strict=True):
        table = man.periods[0]
        pair = coherence.split(whole, table.ages, now, settled, years - table.year)
        yield from zip((man, woman), (years, years), pair, strict=True)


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
