"""What a build says when it ends."""

import shutil
import sys
from pathlib import Path
from typing import Any

import duckdb

from jeevan.base.home import DATA_DOCS, DATABASE, home
from jeevan.base.output import counted, records
from jeevan.warehouse.history import Run

MOST_ERRORS_SHOWN = 20
QUERY_TO_TRY = (
    "select age, mx, qx, lx, ex from marts.life_tables where source = 'srs' "
    "and area = 'Kerala' and year_from = 2020 and year_to = 2024"
)
REPLICATION = """
select
    count(*) filter (status = 'reproduced' and is_independent) as independent_figures,
    count(distinct (paper, claim)) filter (status = 'erratum') as errata,
    count(distinct (paper, claim)) filter (status = 'differs') as differences
from marts.replication
"""


def contents(database: Path) -> dict[str, Any]:
    with duckdb.connect(database, read_only=True) as connection:
        tables, areas = connection.sql(
            "select count(*), count(distinct area) from marts.life_tables where age = 0"
        ).fetchall()[0]
        statuses = connection.sql(
            "select status, count(*) from marts.replication group by status order by status desc"
        ).fetchall()
        (headline,) = records(connection.sql(REPLICATION))
        severities = connection.sql(
            "select severity, count(*) from marts.data_quality group by severity order by severity"
        ).fetchall()
        notices = connection.sql(
            "select detail from marts.data_quality "
            "where expectation = 'bundled_source_has_its_usual_name' order by detail"
        ).fetchall()
    return {
        "life_tables": tables,
        "areas": areas,
        "replication": dict(statuses),
        "replication_headline": headline,
        "data_quality": dict(severities),
        "notices": [notice for (notice,) in notices],
    }


def describe(run: Run) -> str:
    replication = (
        "{independent_figures:,} independent figures reproduced, {errata} errata, "
        "{differences} other differences"
    ).format_map(run["replication_headline"])
    nouns = {"suspect": "suspect-table finding", "withheld": "withheld result"}
    findings = ", ".join(
        counted(n, nouns.get(name, name)) for name, n in run["data_quality"].items()
    )
    return "\n".join(
        [
            f"Built {home() / DATABASE} in {run['seconds']:.0f} s.",
            f"  Life tables:   {run['life_tables']:,}, for {counted(run['areas'], 'area')}",
            *_movements(run["movement"]),
            f"  Replication:   {replication} (marts.replication)",
            f"  Data quality:  {findings or 'no findings'} (marts.data_quality)",
            f"  Data Docs:     {home() / DATA_DOCS / 'index.html'}",
            *run["notices"],
            f"Try `{_command()} report`, or:",
            f'  {_command()} query "{QUERY_TO_TRY}"',
        ]
    )


def _movements(moved: dict[str, Any] | None) -> list[str]:
    if not moved:
        return []
    parts = {
        "Figures of e0": moved,
        "Forecasts": moved["forecasts"],
        "Districts": moved["districts"],
    }
    return [f"  {name + ':':<15}{_changes(part)}" for name, part in parts.items()]


def _changes(moved: dict[str, Any]) -> str:
    parts = [f"{moved[name]:,} {name}" for name in ("added", "removed", "changed") if moved[name]]
    if moved["largest"]:
        most = moved["largest"][0]
        parts.append(f"most by {most['change']:+.2f} years ({most['source']}, {most['area']})")
    return ", ".join(parts) or "as in the last build"


def gate_errors(database: Path) -> list[str]:
    """The impossible data in a failed build. None, if it failed before or after the gate."""
    try:
        with duckdb.connect(database, read_only=True) as connection:
            found = connection.sql(
                "select file, detail from intermediate.quality_gate where severity = 'error'"
            ).fetchall()
    except duckdb.Error:
        return []
    lines = [f"  {file}: {detail}" for file, detail in found[:MOST_ERRORS_SHOWN]]
    if len(found) > MOST_ERRORS_SHOWN:
        lines.append(f"  ... and {len(found) - MOST_ERRORS_SHOWN} more")
    return lines


def _command() -> str:
    """After `make build` the command is not on the PATH, so name it as it was called."""
    return "jeevan" if shutil.which("jeevan") or sys.argv[0].endswith(".py") else sys.argv[0]
