"""Death counts by district, sex, year and age, for the benchmarks and tests. They are made up."""

from pathlib import Path

import duckdb

COUNTS = """
with groups as (
    select age, coalesce(lead(age) over (order by age), 95) - age as width
    from (select unnest([0, 1] || range(5, 90, 5)) as age)
),
cells as (
    select
        *,
        round(width * 20000 * exp(-power(age / 60, 3))) as population,
        population
        * (0.08 * exp(-1.6 * (age + width / 2)) + 0.0007 + 0.00007 * exp(0.087 * (age + width / 2)))
        * (0.8 + hash(n) % 400 / 1000) * if(sex = 'male', 1.1, 0.9) * power(0.985, year - 2010)
            as expected
    from range($districts) as places (n), (values ('female'), ('male')) as sexes (sex),
        range(2010, 2020) as years (year), groups
)
select
    'District ' || n as area, sex, year, age,
    round(expected + sqrt(12 * expected) * (hash(n, sex, year, age) % 1000 / 1000 - 0.5)) as deaths,
    population
from cells
order by n, sex, year, age
"""


def write_districts(path: Path, districts: int) -> Path:
    duckdb.sql(COUNTS, params={"districts": districts}).to_csv(str(path))
    return path
