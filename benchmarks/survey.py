"""A made-up survey of NFHS-4's size, from a Stata file to life tables."""

import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

from measure import JEEVAN, ROOT, cost_of

sys.path.append(str(ROOT / "tests"))
import made_up_surveys as made_up

HOUSEHOLDS, COLUMNS, ROSTER_SLOTS = 600_000, 5000, 41


def write_survey(folder: Path) -> None:
    random = np.random.default_rng(1)
    homes = made_up.households(random, HOUSEHOLDS, range(1, 37), 2015, unevenness=0.3)
    made_up.write_stata(folder / "births.dta", made_up.birth_recode(random, homes))
    used = made_up.household_recode(random, homes)
    empty = [
        f"{name}_{slot:02}"
        for name in ("hv102", "hv104", "hv105")
        for slot in range(6, ROSTER_SLOTS + 1)
    ]
    used = used.reindex(columns=[*used.columns, *empty])
    small = used.columns[used.max().fillna(0) <= 100]
    used[small] = used[small].astype("Int8")
    unused = np.ones((HOUSEHOLDS, COLUMNS - used.shape[1]), np.int8)
    made_up.write_stata(folder / "households.dta", used.join(pd.DataFrame(unused).add_prefix("x")))


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # Apart, so that the memory that making the file takes is not counted.
        with ProcessPoolExecutor(1) as maker:
            maker.submit(write_survey, folder).result()
        files = [folder / "households.dta", folder / "births.dta"]
        start = time.perf_counter()
        with pd.read_stata(files[0], chunksize=10_000, convert_categoricals=False) as reader:
            next(reader)
        whole = (time.perf_counter() - start) * HOUSEHOLDS / 10_000
        reading = cost_of([*JEEVAN, "import", *files, "--source", "made_up"], folder)
        building = cost_of([*JEEVAN, "build"], folder)
        with duckdb.connect(folder / "jeevan.duckdb", read_only=True) as connection:
            ((tables,),) = connection.sql("select count(e0) from marts.survey_estimates").fetchall()
        size = files[0].stat().st_size / 1e9
    print(f"Survey of {HOUSEHOLDS:,} households and {COLUMNS:,} columns, {size:.1f} GB:")
    print(
        f"  import: {reading.gigabytes:.1f} GB at most, {reading.seconds:.0f} s, "
        f"{reading.seconds / whole:.2f} times pandas's time to read every column"
    )
    print(
        f"  build: {building.gigabytes:.1f} GB at most, {building.seconds:.0f} s, {tables:,} tables"
    )


if __name__ == "__main__":
    main()
