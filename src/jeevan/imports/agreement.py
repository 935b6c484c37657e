"""Which of an import's tables agree with the Registrar General's figures that are bundled."""

from functools import cache

import pandas as pd

from jeevan.base.home import dbt_project
from jeevan.base.lookups import lookup
from jeevan.base.macros import render
from jeevan.base.sql import connect, register_rows

# A report's page is one area and period. Only some of its tables are bundled, and they vouch for
# the rest. One e0 agrees by chance once in twenty, so the file's others must agree too.
AGREEING = """
with

births as (select * from given where age = 0),

own_e0 as (
    select file, area, year_from, year_to, table_id, abs(births.ex - official.e0) as gap
    from births
    inner join official_e0 as official using (area, sex, residence, year_from, year_to)
    where gap is not null
),

-- Combined, the official sexes are within 0.3 of the official total.
sexes_together as (
    select
        file, area, year_from, year_to,
        abs(sum({{ share_of_births('births.sex') }} * births.ex) - min(official.e0)) as gap
    from births
    inner join official_e0 as official using (area, residence, year_from, year_to)
    anti join own_e0 using (file, area, year_from, year_to)
    where births.sex != 'total' and official.sex = 'total'
    group by file, area, residence, year_from, year_to
    having count(births.ex) = 2 and count(distinct births.sex) = 2
),

own_rates as (
    select
        file, area, year_from, year_to,
        avg((abs(1000 * given.mx - official.rate_per_1000) < 0.051)::integer) >= 0.9 as is_same
    from given
    inner join official_rates as official using (area, age)
    where
        given.sex = 'total' and given.residence = 'total' and given.width = official.width
        and year_from = official.year and year_to = official.year
    group by all
    having count(given.mx) >= 10
),

comparisons as (
    select *, gap < 0.11 as agrees, gap < 0.051 as is_same from own_e0
    union all by name
    select *, gap < 0.31 as agrees, false as is_same from sexes_together
),

files as (
    select file from comparisons
    group by file
    having avg(agrees::integer) >= 0.75 and (count_if(agrees) >= 3 or bool_or(is_same))
),

pages as (
    select file, area, year_from, year_to from comparisons
    semi join files using (file)
    group by all
    having avg(agrees::integer) > 0.5
    union
    select file, area, year_from, year_to from own_rates where is_same
)

select table_id from births
semi join pages using (file, area, year_from, year_to)
anti join (select table_id from comparisons where not agrees) as differing using (table_id)
"""
# Any other copy could win a place: a lone year as a district's nearest table, and a whole series
# as its longest.
REPEATING = """
select bool_and(is_repeat) from (
    select
        bool_and(coalesce(abs(1000 * given.mx - official.rate_per_1000) < 1e-9, false))
        and count(distinct year_from) = max(year_from) - min(year_from) + 1
        and count(distinct year_from) >= $window
        and count(distinct year_from) < (
            select count(distinct year) from official_rates as own where own.area = given.area
        ) as is_repeat
    from given
    left join official_rates as official
        on (given.area, given.age, year_from, year_to) = (official.area, official.age, year, year)
        and given.width is not distinct from official.width
        and given.sex = 'total' and given.residence = 'total' and given.role = 'official_rates'
    group by given.area
)
"""
COMPARED = ["table_id", "file", "area", "sex", "residence", "year_from", "year_to"]


def agreeing_tables(rows: pd.DataFrame) -> set[int]:
    """`rows` are whole tables of known areas, as they are stored."""
    with connect() as connection:
        register_rows(connection, "given", rows[[*COMPARED, "age", "width", "mx", "ex"]])
        connection.register("official_e0", _bundled("official", "e0"))
        connection.register("official_rates", _bundled("official_rates", "rate_per_1000"))
        return {table_id for (table_id,) in connection.sql(render(AGREEING)).fetchall()}


def only_repeat_the_bundled(rows: pd.DataFrame, window: int) -> bool:
    """Whether these official rows are a stretch of SRS's annual rates, to the last digit.

    The bundled ones then have each of their tables, and each mean of `window` years, and win.
    """
    with connect() as connection:
        register_rows(connection, "given", rows[[*COMPARED, "age", "width", "mx", "role"]])
        connection.register("official_rates", _bundled("official_rates", "rate_per_1000"))
        return bool(connection.execute(REPEATING, {"window": window}).fetchall()[0][0])


@cache
def _bundled(role: str, column: str) -> pd.DataFrame:
    names = {n for row in lookup("citations") if row["role"] == role for n in row["seeds"].split()}
    seeds = (pd.read_csv(dbt_project() / "seeds" / f"{name}.csv") for name in sorted(names))
    return pd.concat(seed for seed in seeds if column in seed).drop_duplicates()
