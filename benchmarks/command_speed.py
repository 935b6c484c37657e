"""Whole commands, from file to answer, beside a peer or the last release. The data are made up."""

import sys
import tempfile
from pathlib import Path

import duckdb

from made_up_districts import write_districts
from measure import JEEVAN, RELEASE, Cost, checkout, cost_of

RATES = """
select
    'Place ' || (n // 20) as area, 2000 + n % 20 as year, age,
    round(
        (0.08 * exp(-1.6 * (age + 0.5)) + 0.0007 + 0.00007 * exp(0.087 * (age + 0.5)))
        * (0.7 + hash(n) % 700 / 1000) * (0.95 + hash(n, age) % 100 / 1000), 8
    ) as mx
from range(10000) as tables (n), range(86) as ages (age)
order by n, age
"""
LIFETABLES = """
import sys, polars as pl
from lifetables import create_life_table
tables = create_life_table(pl.scan_csv(sys.argv[1]), by=["area", "year"], m=pl.col("mx"))
tables.collect().write_csv(sys.stdout.buffer)
"""


def best_of(runs: int, commands: dict[str, list[str | Path]], home: Path) -> dict[str, Cost]:
    """They take turns, so that a busy moment falls on all alike. Each writes to a file."""
    costs = [
        {name: cost_of(command, home, home / f"{name}.out") for name, command in commands.items()}
        for _ in range(runs)
    ]
    return {name: min(each[name] for each in costs) for name in commands}


def life_tables(home: Path, released: list[str | Path]) -> None:
    rates = home / "rates.csv"
    duckdb.sql(RATES).to_csv(str(rates))
    ours = [*JEEVAN, "life-table", rates]
    costs = best_of(5, {"ours": ours, "peer": [sys.executable, "-c", LIFETABLES, rates]}, home)
    costs |= best_of(1, {"release": [*released, "life-table", rates]}, home)
    ours, theirs = (duckdb.read_csv(str(home / f"{n}.out")).df() for n in ("ours", "release"))
    # The caveats have since been reworded, and have gained columns.
    shared = theirs.columns.drop("caveat")
    assert ours[shared].equals(theirs[shared])
    print("life-table, for 10,000 tables of single years, from CSV to CSV:")
    for name, (seconds, gigabytes) in costs.items():
        ratio = seconds / costs["peer"].seconds
        print(f"  {name}: {seconds:.1f} s, {ratio:.1f} times lifetables, in {gigabytes:.2f} GB")
    for name, *flags in [["import", "--source", "made_up"], ["forecast", "--to", "2025"]]:
        now, then = (
            cost_of([*command, name, rates, *flags], home / f"{name}{n}").seconds
            for n, command in enumerate([JEEVAN, released])
        )
        print(f"{name}, for the same: {now:.1f} s, {then / now:.1f} times as fast as the release")


def registers(home: Path, released: list[str | Path]) -> None:
    counts = write_districts(home / "register.csv", 700)
    plain = [*JEEVAN, "life-table", counts, "--where", "year=2019"]
    costs = best_of(3, {"plain": plain, "corrected": [*plain, "--registered"]}, home)
    ratio = costs["corrected"].seconds / costs["plain"].seconds
    print(f"--registered, for 700 districts by sex: {ratio:.1f} times their plain tables")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        released = ["env", f"PYTHONPATH={checkout(RELEASE, home) / 'src'}", *JEEVAN]
        for benchmark in (life_tables, registers):
            benchmark(home, released)


if __name__ == "__main__":
    main()
