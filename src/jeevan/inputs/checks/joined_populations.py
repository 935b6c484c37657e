"""Finds the people among whom each row's deaths occurred, in the tables of another file."""

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import name_key
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.formats.grids import Floats
from jeevan.readers.reading import KEY, key_columns


def exposures(figures: Figures, rows: pd.DataFrame, people: pd.DataFrame) -> Floats:
    """The people's ages may be finer. An area or a year that either file leaves out matches any."""
    keys = pd.DataFrame(map(key_columns, figures.keys))
    names = [name for name in KEY if keys[name].notna().any() and people[name].notna().any()]

    def spelling(table: pd.DataFrame) -> list[tuple[str, ...]]:
        texts = table[names].convert_dtypes().astype(str).fillna("").to_numpy()
        return [tuple(name_key(text) or text for text in row) for row in texts]

    firsts, own = people.drop_duplicates("table_id"), spelling(keys)
    tables, matches = people.groupby("table_id"), dict[tuple[str, ...], list[int]]()
    for key, table_id in zip(spelling(firsts), firsts["table_id"], strict=True):
        matches.setdefault(key, []).append(table_id)
    found, file = pd.Series(0.0, rows.index), people["file"].iloc[0]
    for table_id, deaths in rows.dropna(subset="age").groupby(rows["table_id"]):
        number, place = int(str(table_id)), figures.place(deaths.iloc[0])
        if len(theirs := matches.get(own[number], [])) != 1:
            raise JeevanError(
                f"{place}: {file} has {len(theirs) or 'no'} populations for "
                f"{figures.keys[number].label() or 'these deaths'}, and one is needed. The two "
                "files must name their areas, sexes and years alike."
            )
        table = tables.get_group(theirs[0])
        ages = table["age"].to_numpy(float)
        if len(lacking := deaths[~deaths["age"].isin(ages)]):
            raise JeevanError(
                f"{figures.place(lacking.iloc[0])}: no age group of {file} starts at "
                f"{lacking['age'].iloc[0]:g}. The population's groups must be the same, or finer."
            )
        at = np.searchsorted(ages, deaths["age"])
        sums = np.add.reduceat(table["exposure"].to_numpy(float), at)
        # A last group that is closed has only its own ages' people.
        end = deaths["age"].iloc[-1] + deaths["width"].iloc[-1]
        sums[-1] -= table["exposure"][ages >= end].sum()
        found[deaths.index] = sums
    if len(set(own)) < len(own):
        if keys["area"].nunique() > 1 and "area" not in names:
            raise JeevanError(f"{file}: it names no area, and the deaths are of several.")
        figures.plan.notes.append(f"Check {file}: one population stands for several years.")
    return np.asarray(found, np.float64)
