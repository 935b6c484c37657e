"""A file of causes beside a life table, or in place of one."""

from contextlib import suppress
from dataclasses import replace

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.notes import tell
from jeevan.inputs.tables import checked_rows
from jeevan.methods.life_tables import rates_and_years_lived
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.layouts.causes import read_causes
from jeevan.readers.layouts.told_columns import as_told
from jeevan.readers.opening import opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.cause_names import is_all_causes
from jeevan.readers.reading import ADDED_TYPES, COLUMN_TYPES, KEY


def needs_causes(data: Data, options: Options) -> bool:
    """Whether it has causes, and no rows for all causes that make a life table without them."""
    with suppress(JeevanError), opened(data, options) as files:
        for sheet in (x for each in files if isinstance(each, list) for x in each if x.head):
            if table := read_causes(as_told(sheet, options), options, is_asked=False):
                if not any(is_all_causes(figure.cause) for figure in table.figures):
                    return True
                tell(f"{sheet.label} has causes. To split by them too, give --by-cause.")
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
