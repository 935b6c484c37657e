"""Chooses which of a population's periods a forecast is fitted on, and says why."""

from collections.abc import Callable, Collection, Hashable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.wording import counted, listed
from jeevan.stats.hinge_search import Array
from jeevan.stats.panel import Panel, fill_zeros
from jeevan.stats.pooled import People

FEWEST_PERIODS = 5


class Period(NamedTuple):
    year_from: int
    year_to: int
    territory: str
    ages: tuple[int, ...]
    rates: Array
    weights: Array
    reported_rates: Array
    """The same, but for an open rate that the life table replaced."""

    @property
    def year(self) -> float:
        return (self.year_from + self.year_to) / 2

    def is_shock(self, shock_years: Collection[int]) -> bool:
        """One such year in a mean of five is diluted enough to keep."""
        years = range(self.year_from, self.year_to + 1)
        return sum(year in shock_years for year in years) > len(years) / 5


class History(NamedTuple):
    series_id: int
    pool: str
    periods: list[Period]
    notes: tuple[str, ...] = ()
    """Coded caveats."""
    people: People = People(None)
    earlier: tuple[float, float] | None = None
    """For the outlook: the years of official e0 before the periods, and its gain over them."""
    population: Array | None = None
    """By age, for a part of the population that `part_of` names."""
    part_of: int | None = None
    follows: int | None = None
    """For a sex with too few periods, the series of both sexes that its forecast is split from."""

    def panel(self, method: str = "lee-carter") -> Panel:
        return panel_of([self], method)

    @property
    def is_outlook(self) -> bool:
        return self.earlier is not None

    @property
    def is_long_enough(self) -> bool:
        return len(self.periods) >= FEWEST_PERIODS


def panel_of(alike: Sequence[History], method: str) -> Panel:
    """Of histories with the same years and ages.

    Lee-Carter is fitted to the rates as reported, and needs a logarithm for each.
    """
    years = np.array([period.year for period in alike[0].periods])
    is_classical = method.startswith("lee-carter")
    rates = np.array(
        [[p.reported_rates if is_classical else p.rates for p in x.periods] for x in alike]
    )
    # Over several years, since in any one of them an age may have no deaths.
    weights = np.mean([[p.weights for p in x.periods[-FEWEST_PERIODS:]] for x in alike], axis=1)
    weights = np.maximum(weights, weights.sum(axis=1, keepdims=True) / 1e4)
    with np.errstate(divide="ignore"):
        log_rates = np.log(rates) if method == "pooled" else fill_zeros(years, rates)
        return Panel(years, log_rates, weights, _earlier(alike))


def _earlier(alike: Sequence[History]) -> tuple[Array, Array] | None:
    if not any(history.earlier for history in alike):
        return None
    years, gains = np.transpose([history.earlier or (0, 0) for history in alike])
    return years, gains


def histories(rates: pd.DataFrame) -> list[History]:
    """`rates` has series_id, source, year_from, year_to, territory, age, mx and weight.

    It may have reported_mx, earlier_years with earlier_gain, part_of with population, and the rest
    of the key.
    """
    rows = rates.sort_values(["series_id", "year_from", "year_to", "age"], ignore_index=True)
    firsts = rows.drop_duplicates(["series_id", "year_from", "year_to"])
    ages, mx, weights = (rows[name].to_numpy() for name in ("age", "mx", "weight"))
    reported = rows.get("reported_mx", rows["mx"]).fillna(rows["mx"]).to_numpy()
    found: dict[int, History] = {}
    spans = pairwise([*firsts.index, len(rows)])
    for first, (start, stop) in zip(firsts.to_dict("records"), spans, strict=True):
        history = found.get(first["series_id"]) or History(
            first["series_id"], first["source"], [], people=_people(first)
        )
        period = Period(
            first["year_from"],
            first["year_to"],
            first["territory"],
            tuple(ages[start:stop].tolist()),
            mx[start:stop],
            weights[start:stop],
            reported[start:stop],
        )
        history.periods.append(period)
        if pd.notna(first.get("earlier_years")):
            history = history._replace(earlier=(first["earlier_years"], first["earlier_gain"]))
        if pd.notna(first.get("part_of")):
            people = rows["population"].iloc[start:stop].to_numpy(float)
            history = history._replace(part_of=int(first["part_of"]), population=people)
        found[history.series_id] = history
    return list(found.values())


def _people(row: dict[Hashable, Any]) -> People:
    names = [row.get(name) for name in ("area", "dimension", "subgroup")]
    place = repr(names) if "area" in row else row["series_id"]
    sex, residence = (row.get(name, "total") for name in ("sex", "residence"))
    return People(place, sex, residence, row.get("dimension") != "region")


def usable(history: History, shock_years: Collection[int], origin: float = np.inf) -> History:
    """Nothing after the origin plays any part."""
    periods = [period for period in history.periods if period.year <= origin]
    notes = []

    def leave_out(is_unfit: Callable[[Period], bool], code: str) -> None:
        if unfit := [f"{period.year:g}" for period in periods if is_unfit(period)]:
            notes.append(coded(code, listed(unfit, 4)))
            periods[:] = [period for period in periods if not is_unfit(period)]

    leave_out(lambda period: period.is_shock(shock_years), "shocks_left_out")
    if periods:
        last = periods[-1]
        leave_out(lambda period: period.ages != last.ages, "other_ages_left_out")
        same_territory = sum(period.territory == last.territory for period in periods)
        if same_territory >= FEWEST_PERIODS:
            leave_out(lambda period: period.territory != last.territory, "other_territory_left_out")
        elif same_territory < len(periods):
            notes.append(coded("fitted_across_territories"))
    if len(periods) < FEWEST_PERIODS:
        notes.append(coded("too_short_to_forecast", FEWEST_PERIODS, len(periods)))
    elif zeros := sum(int((period.rates == 0).sum()) for period in periods):
        notes.append(coded("zero_rates", counted(zeros, "zero rate")))
    return history._replace(periods=periods, notes=tuple(notes))


def all_usable(
    histories: Sequence[History], shock_years: Collection[int], origin: float = np.inf
) -> list[History]:
    """The same, and sexes too short to forecast follow their whole, from their last tables."""
    fitted = {history.series_id: usable(history, shock_years, origin) for history in histories}
    by_people = {(history.pool, history.people): history for history in histories}
    for whole in [x for x in fitted.values() if x.people.sex == "total" and x.is_long_enough]:
        keys = ((whole.pool, whole.people._replace(sex=sex)) for sex in ("male", "female"))
        pair = [by_people[key] for key in keys if key in by_people]
        if len(pair) < 2 or any(fitted[each.series_id].is_long_enough for each in pair):
            continue
        men, women = (
            {p[:2]: p for p in x.periods if p.year <= origin and p.ages == whole.periods[-1].ages}
            for x in pair
        )
        if shared := men.keys() & women.keys():
            last = max(shared, key=sum)
            note = coded("sexes_split", "-".join(dict.fromkeys(map(str, last))))
            for history, tables in zip(pair, (men, women), strict=True):
                fitted[history.series_id] = history._replace(
                    periods=[tables[last]], notes=(*whole.notes, note), follows=whole.series_id
                )
    return list(fitted.values())


def last_usable(histories: Sequence[History], shock_years: Collection[int]) -> list[History]:
    """One table is enough to say what its own rates would bring: the last that is no shock."""
    found = []
    for history in histories:
        calm = [period for period in history.periods if not period.is_shock(shock_years)]
        last = (calm or history.periods)[-1]
        later = [f"{period.year:g}" for period in history.periods if period.year > last.year]
        notes = [coded("shocks_left_out", listed(later, 4))] if later else []
        found.append(history._replace(periods=[last], notes=tuple(notes)))
    return found
