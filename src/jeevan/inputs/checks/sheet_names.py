"""Puts a sheet's name or title into its tables' keys, so that no sheet replaces another."""

from pathlib import PurePath

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.layouts.table_titles import possible_places
from jeevan.readers.plan import Plan
from jeevan.readers.reading import KEY, Reading


def tell_apart(readings: list[Reading], plans: list[Plan]) -> None:
    names = [plan.sheet.name or PurePath(plan.sheet.file).stem for plan in plans]
    titled = [possible_places(plan.title_texts()) for plan in plans]
    named = [possible_places([name]) for name in names]
    for n, reading in enumerate(readings):
        # What every sheet says, such as the publisher's name, is no sheet's own.
        own = [x for x in titled[n] if not all(x in other for other in titled)]
        places = own or [
            x for x in named[n] if not all(x in y for y in named) or len({*names}) == 1
        ]
        if len(places) == 1 and reading.rows["area"].isna().all():
            _rename(reading, area=places[0])
    for n in (clashing := _clashing(readings)):
        if sum((names[x], readings[x].kind) == (names[n], readings[n].kind) for x in clashing) > 1:
            raise JeevanError(
                f"{readings[n].file}: two tables in it are of the same people and years, and "
                "nothing tells them apart. Save each in a file of its own."
            )
        groups = readings[n].rows[["dimension", "subgroup"]].astype("string")
        is_all = groups["dimension"] == "all"
        _rename(
            readings[n],
            dimension=(groups["dimension"] + " x sheet").mask(is_all, "sheet"),
            subgroup=(groups["subgroup"] + f" x {names[n]}").mask(is_all, names[n]),
        )


def _clashing(readings: list[Reading]) -> list[int]:
    """The readings that have another's key, with other figures. A version is a revision."""
    tables = pd.concat(
        reading.rows.assign(figures=reading.rows.select_dtypes("Float64").sum(axis="columns"))
        .groupby([*KEY, "version"], dropna=False, observed=True)["figures"]
        .sum()
        .reset_index()
        .assign(reading=n, kind=reading.kind)
        for n, reading in enumerate(readings)
    )
    alike = tables.groupby([*KEY, "version", "kind"], dropna=False, observed=True)["figures"]
    return sorted(set(tables["reading"][alike.transform("nunique") > 1]))


def _rename(reading: Reading, **columns: "str | pd.Series") -> None:
    reading.rows = reading.rows.assign(**columns).astype(dict.fromkeys(columns, "string"))
    part = list(columns)[-1]
    reading.plan["key"][part] = "title"
    reading.notes.append(f"The {part} is {reading.rows[part].iloc[0]}, by its name or title.")
