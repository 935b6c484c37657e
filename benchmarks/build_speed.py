"""Builds beside the release's: a first, after an import, with districts and with HLD."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from made_up_districts import write_districts
from measure import JEEVAN, RELEASE, ROOT, checkout, cost_of, model_seconds, seconds_for

SMALL = ROOT / "examples/kerala_rates.csv"
QUERY = "select area, e0 from marts.life_expectancy where source = 'srs' and year_from = 2020"
BARE_QUERY = """
import sys, duckdb
print(duckdb.connect(sys.argv[1], read_only=True).sql(sys.argv[2]).fetchall())
"""


def after_a_small_import(home: Path, project: Path | None = None) -> float:
    cost_of([*JEEVAN, "import", SMALL, "--source", "small"], home, project=project)
    return cost_of([*JEEVAN, "build"], home, project=project).seconds


def beside_the_release(folder: Path) -> float:
    """The best of three, in turns, each from an empty folder. Returns our first build's time."""
    projects, turns = {"theirs": checkout(RELEASE, folder), "ours": None}, []
    for turn in range(3):
        turns.append([])
        for name, project in projects.items():
            home = folder / f"{name}{turn}"
            turns[-1].append(cost_of([*JEEVAN, "build"], home, project=project).seconds)
            if (name, turn) == ("ours", 0):
                profile(home)
            turns[-1].append(after_a_small_import(home, project))
    their_first, their_next, first, following = map(min, zip(*turns, strict=True))
    print(f"A first build: {first:.0f} s, {first / their_first:.2f} of the release's")
    print(
        f"After a small import: {following:.0f} s, {following / their_next:.2f} of the release's "
        f"and {following / first:.2f} of a first build"
    )
    unchanged = cost_of([*JEEVAN, "build", "--if-changed"], home).seconds
    print(f"build --if-changed, with nothing changed: 1/{first / unchanged:.0f} of a first build")
    return first


def with_districts(folder: Path, without: float) -> None:
    extra = []
    for count in (70, 700):
        counts, home = write_districts(folder / f"{count}.csv", count), folder / f"districts{count}"
        cost_of([*JEEVAN, "import", counts, "--source", "made_up"], home)
        seconds, gigabytes = cost_of([*JEEVAN, "build"], home)
        print(
            f"{count} districts: {seconds / without:.1f} times a first build, in {gigabytes:.1f} GB"
        )
        extra.append(seconds - without)
    print(f"Ten times the districts: {extra[1] / extra[0]:.1f} times the extra time")
    turns = [[after_a_small_import(each) for each in (home, folder / "ours0")] for _ in range(2)]
    beside, alone = map(min, zip(*turns, strict=True))
    print(f"A small import beside 700 districts: {beside / alone:.2f} times its build without them")


def profile(home: Path) -> None:
    """Models run side by side, so their seconds add up to more than the build's."""
    seconds = model_seconds(home, "(?:sql|python)")
    slowest = sorted(seconds, key=seconds.__getitem__, reverse=True)[:5]
    print("Slowest models: " + ", ".join(f"{name} {seconds[name]:.1f} s" for name in slowest))


def query_cost(home: Path) -> None:
    bare = [sys.executable, "-c", BARE_QUERY, home / "jeevan.duckdb", QUERY]
    ours = seconds_for(lambda: cost_of([*JEEVAN, "query", QUERY], home), runs=10)
    theirs = seconds_for(lambda: cost_of(bare, home), runs=10)
    print(f"jeevan query: {ours / theirs:.2f} times a bare script")


def hld_cost(home: Path, without: float) -> None:
    reference = Path(os.environ.get("JEEVAN_REFERENCE") or ROOT.parent / "shared" / "reference")
    if not (reference / "get-hld").exists():
        print(f"Build with HLD: skipped, since there are no reference files at {reference}")
        return
    hld = subprocess.check_output([sys.executable, reference / "get-hld"], text=True).strip()
    cost_of([*JEEVAN, "import", hld, "--source", "hld"], home)
    seconds = cost_of([*JEEVAN, "build"], home).seconds
    print(f"Build with HLD: {seconds / without:.2f} times the {without:.0f} s without")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        without = beside_the_release(folder := Path(scratch))
        query_cost(folder / "ours0")
        with_districts(folder, without)
        hld_cost(folder / "hld", without)


if __name__ == "__main__":
    main()
