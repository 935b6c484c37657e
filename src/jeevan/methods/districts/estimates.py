"""Life expectancy for a file's districts, by the warehouse's models."""

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.notes import warn
from jeevan.base.sql import frame, register_rows
from jeevan.base.wording import listed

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
select estimates.*, found.lgd_code
from ({{ district_estimates(
    'districts', 'intermediate.int_district_anchors', 'intermediate.district_slopes',
    'intermediate.district_fits', 'intermediate.int_sarma2014_equations', 'seeds.areas',
    'intermediate.int_district_populations'
) }}) as estimates
left join (from ({{ district_matches('districts') }}) where matches = 1) as found
    using (state, district)
order by state, district, sex, residence, year, method
"""

WARNINGS = """
select caveat, list(distinct state order by state) from estimates
where is_default and caveat is not null
group by caveat order by caveat
"""


def estimate_districts(
    warehouse: duckdb.DuckDBPyConnection, rows: pd.DataFrame, source: str, family: str
) -> pd.DataFrame:
    register_rows(warehouse, "file_rows", rows.drop(columns="caveat"))
    try:
        warehouse.execute(render(ESTIMATES), {"source": source, "family": family})
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise JeevanError(
            "the warehouse has no district models, or older ones. Run `jeevan build`."
        ) from error
    for caveat, states in warehouse.sql(WARNINGS).fetchall():
        warn(f"Warning for {listed(states)}: {caveat}")
    return frame(warehouse.table("estimates"))
