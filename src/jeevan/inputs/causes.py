"""A file of causes beside a life table, or in place of one."""

from contextlib import suppress
from dataclasses import replace
from typing import get_args

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.notes import tell
from jeevan.inputs.tables import checked_rows
from jeevan.methods.life_tables import rates_and_years_lived
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.layouts.proposals import plans_of
from jeevan.readers.opening import opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.cause_names import is_all_causes
from jeevan.readers.plan import Kind
from jeevan.readers.reading import ADDED_TYPES, COLUMN_TYPES, KEY


def needs_causes(data: Data, options: Options) -> bool:
    """Whether it has causes, and no rows for all causes that make a life table without them."""
    with suppress(JeevanError), opened(data, options) as files:
        found = (plans_of(x, options, get_args(Kind)) for x in files if isinstance(x, list))
        for plan in (plan for plans in found for plan in plans if plan.kind == "causes"):
            if not any(is_all_causes(key.cause) for key, _ in plan.titled_keys()):
                return True
            tell(f"{plan.sheet.label} has causes. To split by them too, give --by-cause.")
    return False


def with_life_tables(data: Data, life_tables: Data, options: Options) -> pd.DataFrame:
    """One file's causes, and another's tables. One table goes with one set, whatever its name."""
    shared = {name: getattr(options, name) for name in ("area", "sex", "residence", "year")}
    told = Options(**shared, population=options.population)
    tables = checked_rows(life_tables, told, ["mortality"])
    whole = tables.merge(rates_and_years_lived(tables), on=["table_id", "age"])
    rows = checked_rows(data, replace(options, all_causes=whole), ["mortality", "causes"])
    causes = rows[rows["kind"] == "causes"]
    if tables["table_id"].nunique() == causes["table_id"].nunique() == 1:
        ours, theirs = causes["area"].iloc[0], tables["area"].iloc[0]
        if pd.notna(ours) and pd.notna(theirs) and ours != theirs:
            raise JeevanError(
                f"{name_of(life_tables)}: it is of {theirs}, and the causes are of {ours}. "
                "One area's causes are never applied to another."
            )
        tables = tables.assign(**{name: causes[name].array.take([0] * len(tables)) for name in KEY})
    return pd.concat([causes, tables]).astype(COLUMN_TYPES | ADDED_TYPES)
