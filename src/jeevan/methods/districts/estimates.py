"""Life expectancy for a file's districts, by the warehouse's models."""

import duckdb
import pandas as pd

from jeevan.base.caveats import advised
from jeevan.base.errors import JeevanError
from jeevan.base.macros import render, run_models
from jeevan.base.notes import warn
from jeevan.base.sql import frame, register_rows
from jeevan.base.wording import listed

# These take the place of the warehouse's own. With no citations, no file passes for a bundled one.
PARENTS = """
create temp view stg_imports__children as
select *, age as mothers_age from given where kind = 'children';
create temp view int_district_mortality as
from given where kind = 'districts' and not is_superseded;
create temp view stg_lookups__citations as select '' as source where false;
set search_path = 'intermediate,seeds'
"""
GIVEN = """
create temp table given as
select * replace (nullif(district, '') as district), $source as source from file_rows
"""
ESTIMATES = """
create temp table estimates as
select estimates.* exclude (e0_se), found.lgd_code, estimates.e0_se
from ({{ worded('int_district_estimates', 'figure_id', without='figure_id') }}) as estimates
left join (from ({{ district_matches('int_district_estimates') }}) where matches = 1) as found
    using (state, district)
order by state, district, sex, residence, year, method
"""

WARNINGS = """
select caveat, min(caveat_codes), list(distinct state order by state) from estimates
where is_default and caveat is not null
group by caveat order by caveat
"""


def estimate_districts(
    warehouse: duckdb.DuckDBPyConnection, rows: pd.DataFrame, source: str, family: str
) -> pd.DataFrame:
    register_rows(warehouse, "file_rows", rows.drop(columns="caveat"))
    try:
        warehouse.execute(GIVEN, {"source": source}).execute(PARENTS)
        run_models(warehouse, "int_brass_estimates", "int_district_estimates", brass_family=family)
        warehouse.execute(render(ESTIMATES))
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise JeevanError(
            "the warehouse has no district models, or older ones. Run `jeevan build`."
        ) from error
    for caveat, codes, states in warehouse.sql(WARNINGS).fetchall():
        warn(f"Warning for {listed(states)}: {advised(caveat, codes)}")
    return frame(warehouse.table("estimates"))
