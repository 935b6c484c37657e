"""Whole commands, from file to answer, beside a peer or the first release. The data are made up."""

import io
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import duckdb

from measure import JEEVAN, ROOT, Cost, cost_of

RELEASE = "69a2b9e"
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


def first_release(folder: Path) -> list[str | Path]:
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return ["env", f"PYTHONPATH={folder / 'src'}", *JEEVAN]


def life_tables(home: Path, released: list[str | Path]) -> None:
    rates = home / "rates.csv"
    duckdb.sql(RATES).to_csv(str(rates))
    ours = [*JEEVAN, "life-table", rates]
    costs = best_of(5, {"ours": ours, "peer": [sys.executable, "-c", LIFETABLES, rates]}, home)
    costs |= best_of(1, {"release": [*released, "life-table", rates]}, home)
    with (home / "ours.out").open() as now, (home / "release.out").open() as then:
        # The last column, `date`, is new.
        assert all(a.rpartition(",")[0] == b[:-1] for a, b in zip(now, then, strict=True))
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


def joinpoints(home: Path, released: list[str | Path]) -> None:
    def arguments(points: int) -> list[str | Path]:
        path = ROOT / f"tests/cases/series_{points}.csv"
        x, y = path.read_text().partition("\n")[0].split(",")
        return ["joinpoint", path, "--x", x, "--y", y]

    costs = best_of(3, {f"{n}": [*JEEVAN, *arguments(n)] for n in (74, 150)}, home)
    release = best_of(1, {"release": [*released, *arguments(74)]}, home)["release"].seconds
    ours, theirs = (duckdb.read_csv(str(home / f"{n}.out")).df() for n in ("74", "release"))
    numbers = theirs.select_dtypes("number").columns
    assert (ours[numbers] - theirs[numbers]).abs().max(axis=None) < 1e-9
    for points, cost in costs.items():
        print(
            f"joinpoint, for {points} points: {cost.seconds:.1f} s, "
            f"{release / cost.seconds:.0f} times as fast as the release for 74"
        )


def builds(home: Path, released: list[str | Path]) -> None:
    """The best of three, in turns, each into an empty folder."""
    turns = [
        [
            cost_of([*command, "build"], home / f"{name}{turn}").seconds
            for name, command in {"released": released, "ours": JEEVAN}.items()
        ]
        for turn in range(3)
    ]
    release, ours = map(min, zip(*turns, strict=True))
    unchanged = cost_of([*JEEVAN, "build", "--if-changed"], home / "ours0").seconds
    print(f"build: {ours:.0f} s, {ours / release:.2f} times the release's")
    print(f"build --if-changed, with nothing changed: 1/{ours / unchanged:.0f} of a build")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        released = first_release(home / "release")
        for benchmark in (life_tables, joinpoints, builds):
            benchmark(home, released)


if __name__ == "__main__":
    main()
