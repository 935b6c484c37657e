"""Where a build of the bundled data spends its time, what HLD adds, and the cost of a query."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from jeevan.warehouse.project import assemble
from measure import JEEVAN, ROOT, cost_of, model_seconds, seconds_for

QUERY = "select area, e0 from marts.life_expectancy where source = 'srs' and year_from = 2020"
BARE_QUERY = """
import sys, duckdb
print(duckdb.connect(sys.argv[1], read_only=True).sql(sys.argv[2]).fetchall())
"""
# The libraries load first, so that no model is charged for them.
WARM_DBT = """
import runpy, sys
sys.modules["pyspark"] = None
import great_expectations, statsmodels.api, statsmodels.tsa.arima.model
runpy.run_module("jeevan.warehouse.dbt_main", run_name="__main__")
"""


def own_share(home: Path) -> None:
    """On one thread, so that the parts add up."""
    project = assemble(home / "project")
    folders = ["--project-dir", project, "--profiles-dir", project / "profiles"]
    command = [
        sys.executable,
        "-c",
        WARM_DBT,
        "build",
        "--threads",
        "1",
        "--log-path",
        home / "logs",
    ]
    total = cost_of([*command, *folders], home).seconds
    log = (home / "logs/dbt.log").read_text(encoding="utf-8")
    statements = re.findall(r"SQL status: .* in ([\d.]+) seconds", log)
    assert len(statements) == log.count("SQL status:"), "some statements were not timed"
    sql = sum(map(float, statements))
    python = model_seconds(home, "python")
    print(f"Build of the bundled data, {total:.0f} s on one thread:")
    print(f"  our own SQL {sql / total:.0%}, and Python {sum(python.values()) / total:.0%}")
    slowest = sorted(python, key=python.__getitem__, reverse=True)[:3]
    print("  slowest: " + ", ".join(f"{name} {python[name] / total:.0%}" for name in slowest))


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
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        own_share(Path(first))
        without = cost_of([*JEEVAN, "build"], Path(second)).seconds
        query_cost(Path(second))
        hld_cost(Path(second), without)


if __name__ == "__main__":
    main()
