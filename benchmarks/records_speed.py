"""Five and fifty million made-up person records, from Parquet to life tables, on DuckDB."""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import duckdb

from jeevan.base.lookups import lookup
from measure import JEEVAN, ROOT, cost_of, model_seconds

RECORDS = 50_000_000
# One record in fifty is a death. A cluster has 500 records, and one weight and date.
MADE_UP = """
select
    'made up' as survey,
    if(n % 50 = 0, 'death', 'resident') as record,
    $areas[cluster // 2 % len($areas) + 1] as area,
    ['rural', 'urban'][cluster % 2 + 1] as residence,
    ['male', 'female'][(hash(n, 1) % 2)::integer + 1] as sex,
    ['SC', 'ST', 'OBC', 'Others'][(hash(n, 2) % 4)::integer + 1] as caste,
    ['Hindu', 'Muslim', 'Christian'][(hash(n, 3) % 3)::integer + 1] as religion,
    ['poorest', 'poorer', 'middle', 'richer', 'richest'][(hash(n, 4) % 5)::integer + 1] as wealth,
    cluster % 2 as stratum,
    cluster,
    0.5 + hash(cluster) % 1000 / 1000 as weight,
    1381.5 + cluster % 11 as interview,
    null::integer as window_months,
    floor(95 * power(hash(n, 5) % 10000 / 10000, if(record = 'death', 0.4, 1.5)))::integer as age,
    'years' as age_unit,
    null::integer as born,
    if(record = 'death', 2014, null) as died_year,
    if(record = 'death', (hash(n, 6) % 12)::integer + 1, null) as died_month
from (select n, n // 500 as cluster from range($count) as numbers (n))
"""


def write_records(path: Path, count: int) -> None:
    # Few states, so that no table is too thin at either size, and both make the same tables.
    areas = [row["area"] for row in lookup("areas") if row["region"]][:4]
    duckdb.execute(
        f"copy ({MADE_UP}) to $path", {"areas": areas, "count": count, "path": str(path)}
    )


def run(count: int) -> tuple[float, float]:
    """The seconds that the import takes, and the models that read records."""
    with tempfile.TemporaryDirectory() as scratch:
        home, path = Path(scratch), Path(scratch) / "records.parquet"
        with ProcessPoolExecutor(1) as maker:
            maker.submit(write_records, path, count).result()
        reading = cost_of([*JEEVAN, "import", path, "--source", "made_up"], home)
        building = cost_of([*JEEVAN, "build"], home)
        names = {path.stem for path in ROOT.glob("models/intermediate/2_lane/records/**/*.sql")}
        counting = sum(map(model_seconds(home, "sql").__getitem__, names))
    print(
        f"{count:,} person records: import {reading.seconds:.0f} s and {reading.gigabytes:.1f} GB, "
        f"build {building.seconds:.0f} s and {building.gigabytes:.1f} GB at most"
    )
    return reading.seconds, counting


def main() -> None:
    few, many = run(RECORDS // 10), run(RECORDS)
    print(
        f"  ten times the records take {many[0] / few[0]:.1f} times as long to import, "
        f"and {many[1] / few[1]:.1f} times as long to count"
    )


if __name__ == "__main__":
    main()
