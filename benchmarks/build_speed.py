"""Where a build of the bundled data spends its time, what HLD adds, and the cost of a query."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import JEEVAN, ROOT, cost_of, model_seconds, seconds_for

QUERY = "select area, e0 from marts.life_expectancy where source = 'srs' and year_from = 2020"
BARE_QUERY = """
import sys, duckdb
print(duckdb.connect(sys.argv[1], read_only=True).sql(sys.argv[2]).fetchall())
"""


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
        without = cost_of([*JEEVAN, "build"], home := Path(scratch)).seconds
        profile(home)
        query_cost(home)
        shutil.rmtree(home / "cache")
        hld_cost(home, without)


if __name__ == "__main__":
    main()
