"""Finds the people among whom each row's deaths occurred, in the tables of another file."""

import numpy as np
import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.base.lookups import name_key, state_of
from jeevan.inputs.checks.carried_populations import can_carry, carried
from jeevan.inputs.checks.district_names import district_codes
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.formats.grids import Coded, Floats
from jeevan.readers.parsing.periods_and_people import Period
from jeevan.readers.plan import Key
from jeevan.readers.reading import KEY, key_columns

YEARS = ["year_from", "year_to"]
INFANTS_AMONG_UNDER_FIVES = 0.2


def exposures(figures: Figures, rows: pd.DataFrame, people: pd.DataFrame) -> tuple[Floats, Floats]:
    """And the year of each population that had to be carried to the year of its deaths.

    The people's ages may be finer. An area or a year that either file leaves out matches any.
    """
    people = _with_totals(_with_totals(people, "sex"), "residence")
    keys = pd.DataFrame(map(key_columns, figures.keys))
    names = [name for name in KEY if keys[name].notna().any() and people[name].notna().any()]
    names = [name for name in names if name not in YEARS]

    # Only a name that the other file lacks needs to be known by its district.
    ours, theirs = ({*table["area"].dropna()} for table in (keys, people))
    codes = district_codes(ours ^ theirs) if ours - theirs else {}

    def spelling(table: pd.DataFrame) -> list[tuple[str, ...]]:
        texts = table[names].convert_dtypes().astype(str).fillna("").to_numpy()
        return [tuple(codes.get(text) or name_key(text) or text for text in row) for row in texts]

    firsts, own = people.drop_duplicates("table_id"), spelling(keys)
    tables, matches = people.groupby("table_id"), dict[tuple[str, ...], dict[int, Period | None]]()
    for key, first in zip(spelling(firsts), firsts.to_dict("records"), strict=True):
        period = None if pd.isna(first["year_from"]) else Period(*(first[x] for x in YEARS))
        matches.setdefault(key, {})[first["table_id"]] = period
    found, years = pd.Series(0.0, rows.index), pd.Series(np.nan, rows.index)
    file, used = people["file"].iloc[0], []
    for table_id, deaths in rows.dropna(subset="age").groupby(rows["table_id"]):
        number = int(str(table_id))
        table_key, periods = figures.keys[number], matches.get(own[number], {})
        chosen, carried_from = _chosen(table_key, periods, figures.place(deaths.iloc[0]), file)
        table = tables.get_group(chosen)
        ages, counts = (table[name].to_numpy(float) for name in ("age", "exposure"))
        if carried_from:
            to, state = sum(table_key.year or ()) / 2, str(state_of(table_key.area))
            counts = carried(ages, counts, state, table_key.sex or "total", carried_from, to)
            years[deaths.index] = round(carried_from)
        else:
            used.append(chosen)
        if table_key.year and not periods[chosen]:
            caveat = f"{table_key.caveat}\n{coded('population_year_assumed')}"
            figures.keys[number] = table_key._replace(caveat=caveat)
        if ages[:2].tolist() == [0, 5] and (deaths["age"] == 1).any():
            infants = INFANTS_AMONG_UNDER_FIVES * counts[0]
            ages, counts = np.insert(ages, 1, 1), np.r_[infants, counts[0] - infants, counts[1:]]
            figures.plan.notes.append("A fifth of the people aged 0-4 are taken to be infants.")
        if len(lacking := deaths[~deaths["age"].isin(ages)]):
            raise JeevanError(
                f"{figures.place(lacking.iloc[0])}: no age group of {file} starts at "
                f"{lacking['age'].iloc[0]:g}. The population's groups must be the same, or finer."
            )
        sums = np.add.reduceat(counts, np.searchsorted(ages, deaths["age"]))
        # A last group that is closed has only its own ages' people.
        sums[-1] -= counts[ages >= deaths["age"].iloc[-1] + deaths["width"].iloc[-1]].sum()
        found[deaths.index] = sums
    if keys["area"].nunique() > 1 and "area" not in names:
        raise JeevanError(f"{file}: it names no area, and the deaths are of several.")
    if len(set(used)) < len(used):
        figures.plan.notes.append(f"Check {file}: one population stands for several years.")
    return np.asarray(found, np.float64), np.asarray(years, np.float64)


def with_sexes_added_up(keys: list[Key], rows: pd.DataFrame) -> pd.Series:
    """The people of each row. A total that has none takes those of its men and women."""
    whose = Coded.of(key._replace(sex=None, caveat="") for key in keys).codes[rows["table_id"]]
    is_part = np.array([key.sex != "total" for key in keys])[rows["table_id"]]
    parts = rows["exposure"].where(is_part).groupby([whose, rows["age"].to_numpy()])
    return rows["exposure"].fillna(parts.transform("sum", min_count=2))


def _with_totals(people: pd.DataFrame, part: str) -> pd.DataFrame:
    """Adds men to women, or rural to urban, where they have the same ages and no total."""
    others = [name for name in KEY if name != part]
    whose = people.groupby(others, dropna=False, observed=True).ngroup()
    parts = people["exposure"].where(people[part] != "total").groupby([whose, people["age"]])
    is_whole = (parts.transform("count") == 2) & (parts.transform("size") == 2)
    ids = whose + people["table_id"].max() + 1
    sums = people.assign(**{part: "total"}, exposure=parts.transform("sum"), table_id=ids)
    sums = sums[is_whole.groupby(whose).transform("all")].drop_duplicates(["table_id", "age"])
    return pd.concat([people, sums], ignore_index=True) if len(sums) else people


def _chosen(
    key: Key, periods: dict[int, Period | None], place: str, file: str
) -> tuple[int, float]:
    """The table, and its year if it must be carried, or else 0. That of the middle year will do."""
    same = [n for n, period in periods.items() if period == key.year or not (period and key.year)]
    if len(same) == 1:
        return same[0], 0
    advice = "The two files must name their areas, sexes and years alike."
    if periods and key.year and not same:
        middles = {n: sum(period or ()) / 2 for n, period in periods.items()}
        nearest = min(middles, key=lambda n: abs(2 * middles[n] - sum(key.year or ())))
        if 2 * middles[nearest] == sum(key.year):
            return nearest, 0
        if can_carry(state_of(key.area), middles[nearest], sum(key.year) / 2):
            return nearest, middles[nearest]
        advice = (
            "One of another year can be carried forward only from 2011 on, and in a known state: "
            "give a column state, or --area."
        )
    raise JeevanError(
        f"{place}: {file} has {len(same) or 'no'} populations for "
        f"{key.label() or 'these deaths'}, and one is needed. {advice}"
    )
