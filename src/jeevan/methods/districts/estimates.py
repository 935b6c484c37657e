"""Life expectancy for a file's districts, by the warehouse's models."""

from collections.abc import Callable
from pathlib import PurePath

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.notes import warn
from jeevan.base.sql import frame
from jeevan.base.wording import listed
from jeevan.readers.files import read_file
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.options import Options
from jeevan.readers.reading import account_of, combine, register_rows, tell_account

ESTIMATES = """
create temporary table estimates as
with
given as (
    select * replace (nullif(district, '') as district), $source as source from file_rows
    where not is_superseded
),
children as (select *, age as mothers_age from given where kind = 'children'),
brass as ({{ brass_estimates('children', 'seeds.trussell_coefficients', coded=true) }}),
listed as (select *, area as state from given where kind = 'districts'),
districts as ({{ with_brass_districts('listed', 'brass', '$family') }})
select * from ({{ district_estimates(
    'districts', 'intermediate.int_district_anchors', 'intermediate.district_slopes',
    'intermediate.district_fits', 'intermediate.int_sarma2014_equations', 'seeds.areas',
    'intermediate.int_district_populations'
) }})
order by state, district, sex, residence, year, method
"""

WARNINGS = """
select caveat, list(distinct state order by state) from estimates
where is_default and caveat is not null
group by caveat order by caveat
"""


def estimate_districts(
    open_warehouse: Callable[[], duckdb.DuckDBPyConnection],
    data: Data,
    family: str,
    options: Options,
) -> pd.DataFrame:
    """The warehouse is opened only once the data have been read, so their faults come first."""
    readings, path = read_file(data, options, ["districts", "children"]), PurePath(name_of(data))
    rows = combine(readings)
    for column, name, flag in [("area", "state", "--area"), ("year_from", "year", "--year")]:
        if len(places := rows.loc[rows[column].isna(), "place"]):
            raise JeevanError(f"{places.iloc[0]}: there is no {name}. Add it, or give {flag}.")
    with open_warehouse() as warehouse:
        tell_account(account_of(readings, rows))
        register_rows(warehouse, "file_rows", rows.drop(columns="caveat"))
        try:
            warehouse.execute(render(ESTIMATES), {"source": path.stem, "family": family})
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise JeevanError(
                "the warehouse has no district models, or older ones. Run `jeevan build`."
            ) from error
        for caveat, states in warehouse.sql(WARNINGS).fetchall():
            warn(f"Warning for {listed(states)}: {caveat}")
        return frame(warehouse.table("estimates"))
