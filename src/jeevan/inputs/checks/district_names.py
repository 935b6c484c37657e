"""Holds a file's districts against the list of today's, and gives a missing state."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

import pandas as pd

from jeevan.base.districts import Name, districts_named
from jeevan.base.errors import JeevanError
from jeevan.base.lookups import known_area
from jeevan.base.platforms import as_typed
from jeevan.base.wording import listed
from jeevan.readers.assembly.executor import Figures

ROUNDING = 0.002
# Two names of one district, with sizes as close as this, are the same people twice.
SAME_PEOPLE = 0.1


def with_states(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    """For rows with a column of districts. Also returns what to tell the user."""
    stateless = rows[rows["area"].isna()].drop_duplicates("district")
    found = districts_named((None, name) for name in stateless["district"])
    for name, place in zip(stateless["district"], stateless["place"], strict=True):
        if len(states := [district.state for district in found[None, name]]) > 1:
            row = place.partition(", column ")[0]
            raise JeevanError(
                f"{row}: there is no state, and {name!r} is a district of "
                f"{' and of '.join(states)}. Add a column state, or give --area."
            )
    # One name that is no district's suggests another country's, where the rest match by chance.
    if len(stateless) and all(found[None, name] for name in stateless["district"]):
        own = {name: district.state for (_, name), (district,) in found.items()}
        filled = rows["area"].fillna(rows["district"].map(own).astype("string"))
        note = f"The state is that of each district's name: {listed(sorted({*own.values()}))}."
        return rows.assign(area=filled), [note]
    return rows, name_notes(rows[["area", "district"]].dropna().itertuples(index=False, name=None))


def settle_districts(figures: Figures) -> None:
    """A state's total among its districts becomes the state's table, and a repeat is a fault."""
    keys, rows, named = figures.keys, figures.rows, figures.resolver.districts
    tables = [(n, key, *named[key.area]) for n, key in enumerate(keys) if key.area in named]
    if not tables:
        return
    alike = {n: hash(key._replace(area=state, caveat="")) for n, key, state, _ in tables}
    counts, ids = rows.filter(["deaths", "exposure"]).fillna(0), rows["table_id"]
    if counts.empty:
        return
    found = districts_named(named.values())
    sums = counts.groupby([ids.map(alike), rows["group"]]).transform("sum")
    is_sum = (abs(2 * counts - sums) <= ROUNDING * sums).all(axis="columns").groupby(ids).all()
    sizes, siblings = counts.iloc[:, -1].groupby(ids).sum(), Counter(alike.values())
    first: dict[tuple[int, int], int] = {}
    for n, key, state, name in tables:
        is_state = state and known_area(name) == state
        known = [x.lgd_code for x in found[state, name] if not (is_state and x.is_respelt)]
        is_total = is_sum[n] and sizes[n] and siblings[alike[n]] > 2
        if (is_state and (is_total or not known)) or (is_total and not known):
            keys[n] = key._replace(area=state)
            figures.plan.notes.append(f"{name!r} is the total of the districts, and not another.")
        other = first.setdefault((alike[n], known[0]), n) if len(known) == 1 else n
        if other != n and not is_total and abs(sizes[n] - sizes[other]) <= SAME_PEOPLE * sizes[n]:
            place = figures.place(rows[ids == n].iloc[0])
            figures.faults[n] = f"{place}: {key.area} repeats {keys[other].area}."
    for area in named.keys() - {key.area for key in keys}:
        del named[area]


def check_states_are_given(names: Iterable[Name], file: str) -> None:
    """A register is corrected to its state's level. With no state it would get India's."""
    stateless = {(state, name) for state, name in names if state is None}
    found = districts_named(stateless)
    if stateless and all(states := [{x.state for x in found[name]} for name in stateless]):
        shared = sorted(set.intersection(*states))
        flags = " or ".join(as_typed(["--area", state]) for state in shared)
        raise JeevanError(
            f"{file}: --registered needs the districts' state, whose death rates it corrects to. "
            f"Add a column state{f', or give {flags}' if shared else ''}."
        )


def name_notes(names: Iterable[Name]) -> list[str]:
    """The districts of Indian states that were matched loosely, or not at all."""
    asked = [(state, name) for state, name in dict.fromkeys(names) if name and _may_be_state(state)]
    found = districts_named(asked)
    respelt, unknown, doubtful = [], [], []
    spellings: dict[int, list[str]] = defaultdict(list)
    for state, name in asked:
        if len(found[state, name]) == 1:
            spellings[found[state, name][0].lgd_code].append(name)
        match found[state, name]:
            case [own] if own.is_respelt:
                respelt.append(f"{name} as {own.name}")
            case [_]:
                pass
            case [_, *_] as several if state is None:
                doubtful.append(f"{name} ({' or '.join(own.state for own in several)})")
            case _ if state:
                unknown.append(f"{name} ({state})")
    twice = [" and ".join(x) for x in spellings.values() if len({*map(str.lower, x)}) > 1]
    return [
        f"{what}: {listed(names)}."
        for what, names in [
            ("Taken to be other spellings, and kept as they are written", respelt),
            ("Check these, which name one district and are kept apart", twice),
            ("Not in marts.districts, so they have no lgd_code", unknown),
            ("Give a column state, or --area, since these are in more than one", doubtful),
        ]
        if names
    ]


def district_codes(areas: Iterable[str]) -> dict[str, str]:
    """One text for all the spellings of a district, for areas that are like "Gaya (Bihar)"."""
    parts = {area: re.fullmatch(r"(.*?) ?\(([^()]*)\)", area) for area in set(areas)}
    names = {area: (part[2], part[1]) for area, part in parts.items() if part}
    found = districts_named(names.values())
    codes = {area: found[name][0].lgd_code for area, name in names.items() if len(found[name]) == 1}
    return {area: f"district {code}" for area, code in codes.items()}


def _may_be_state(area: str | None) -> bool:
    return area is None or known_area(area) not in (None, "India")
