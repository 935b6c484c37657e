"""`jeevan districts`: life expectancy for a file's districts, by the warehouse's models."""

from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.output import listed, print_rows, tell
from jeevan.readers.files import read_file
from jeevan.readers.options import Options
from jeevan.readers.reading import account_of, combine
from jeevan.warehouse.query import open_warehouse

# The same columns as marts.district_life_expectancy.
ESTIMATES = """
create temporary table estimates as
with
given as (
    select * replace (nullif(district, '') as district), $source as source from file_rows
    where not is_superseded
),
children as (select *, age as mothers_age from given where kind = 'children'),
brass as (
    select * from ({{ brass_estimates('children', 'seeds.trussell_coefficients') }})
    where family = $family
),
districts as (
    select *, 'all' as fold from (
        select *, area as state from given where kind = 'districts'
        union all by name {{ brass_infant_mortality('brass') }}
    )
)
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

FOR_A_TERMINAL = """
select
    concat_ws(', ', district, state, nullif(sex, 'total'), nullif(residence, 'total')) as people,
    year, round(e0, 1) as e0, round(e0_lower, 1) || '-' || round(e0_upper, 1) as limits,
    extrapolated
from estimates
where is_default
"""


def print_districts(path: Path, family: str, options: Options) -> None:
    readings = read_file(path, options)
    rows = combine(readings)
    rows = rows[rows["kind"].isin(["districts", "children"])]
    if rows.empty:
        raise JeevanError(
            f"{path}: it holds {readings[0].layout}. "
            "Districts need the columns state, district, year and imr."
        )
    for column, name, flag in [("area", "state", "--area"), ("year_from", "year", "--year")]:
        if len(places := rows.loc[rows[column].isna(), "place"]):
            raise JeevanError(f"{places.iloc[0]}: there is no {name}. Add it, or give {flag}.")
    with open_warehouse() as connection:
        for line in account_of(readings):
            tell(line)
        connection.register("file_rows", rows)
        try:
            connection.execute(render(ESTIMATES), {"source": path.stem, "family": family})
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise JeevanError(
                "the warehouse has no district models, or older ones. Run `jeevan build`."
            ) from error
        for caveat, states in connection.sql(WARNINGS).fetchall():
            tell(f"Warning for {listed(states)}: {caveat}")
        print_rows(connection.table("estimates"), for_people=connection.sql(FOR_A_TERMINAL))
