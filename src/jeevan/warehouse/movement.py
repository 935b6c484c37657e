"""How far life expectancy, its default forecasts and the districts moved between two builds."""

from pathlib import Path
from typing import Any

import duckdb

from jeevan.base.sql import connect, records, sql_text

POPULATION = "source, area, sex, residence, dimension, subgroup"
# Each is a query of one build, and the key of its rows.
FIGURES = {
    "life_expectancy": (
        "from {build}.marts.life_expectancy",
        f"{POPULATION}, year_from, year_to",
    ),
    "forecasts": (
        "select *, ex as e0 from {build}.marts.forecasts where is_default and age = 0",
        f"{POPULATION}, year",
    ),
    "districts": (
        "select * replace (coalesce(district, '') as district), state as area "
        "from {build}.marts.district_life_expectancy where is_default and e0 is not null",
        "source, area, district, sex, residence, year_from, year_to",
    ),
}
COMPARED = """
create or replace table compared as
select {key}, earlier.e0 as e0_before, later.e0 as e0, round(later.e0 - earlier.e0, 6) as change
from ({earlier}) as earlier
full join ({later}) as later using ({key})
"""
COUNTS = """
select
    count(*) filter (change != 0) as changed,
    count(*) filter (e0_before is null) as added,
    count(*) filter (e0 is null) as removed
from compared
"""
LARGEST = "from compared where change != 0 order by abs(change) desc, compared limit 10"
HEADLINES = """
select distinct on (source) source, area, year_from, year_to, e0_before, e0, change
from compared
where area = 'India' and sex = 'total' and residence = 'total' and dimension = 'all'
order by source, e0 is null, year_to desc, year_from
"""


def movement(earlier: Path, later: Path) -> dict[str, Any] | None:
    """None if there is no earlier database that can be read."""
    with connect() as connection:
        try:
            for name, path in {"earlier_build": earlier, "later_build": later}.items():
                connection.execute(f"attach {sql_text(str(path))} as {name} (read_only)")
            others = {name: _moved(connection, name) for name in ("forecasts", "districts")}
            moved = _moved(connection, "life_expectancy")
        except duckdb.Error:
            return None
        return moved | {"headlines": records(connection.sql(HEADLINES))} | others


def _moved(connection: duckdb.DuckDBPyConnection, figures: str) -> dict[str, Any]:
    """Leaves the rows in the table `compared`."""
    query, key = FIGURES[figures]
    earlier, later = (query.format(build=build) for build in ("earlier_build", "later_build"))
    connection.execute(COMPARED.format(key=key, earlier=earlier, later=later))
    return records(connection.sql(COUNTS))[0] | {"largest": records(connection.sql(LARGEST))}
