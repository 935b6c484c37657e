"""What a build's database holds, or why the gate stopped it."""

from pathlib import Path
from typing import Any

import duckdb

from jeevan.base.sql import connect, records

MOST_ERRORS_SHOWN = 20
REPLICATION = """
select
    count(*) filter (status = 'reproduced' and is_independent) as independent_figures,
    count(distinct (paper, claim)) filter (status = 'erratum') as errata,
    count(distinct (paper, claim)) filter (status = 'differs') as differences
from marts.replication
"""


def contents(database: Path) -> dict[str, Any]:
    with connect(database, read_only=True) as connection:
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
            "where expectation in ('bundled_source_has_its_usual_name', "
            "'stored_tables_keep_their_role') order by detail"
        ).fetchall()
    return {
        "life_tables": tables,
        "areas": areas,
        "replication": dict(statuses),
        "replication_headline": headline,
        "data_quality": dict(severities),
        "notices": [notice for (notice,) in notices],
    }


def gate_errors(database: Path) -> list[str]:
    """The impossible data in a failed build. None, if it failed before or after the gate."""
    try:
        with connect(database, read_only=True) as connection:
            found = connection.sql(
                "select file, detail from intermediate.quality_gate where severity = 'error'"
            ).fetchall()
    except duckdb.Error:
        return []
    lines = [f"  {file}: {detail}" for file, detail in found[:MOST_ERRORS_SHOWN]]
    if len(found) > MOST_ERRORS_SHOWN:
        lines.append(f"  ... and {len(found) - MOST_ERRORS_SHOWN} more")
    return lines
