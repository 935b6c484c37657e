"""Which sources a build keeps as they are, as its dbt process is told. The rest are its batch.

macros/build/batch.sql reads the same variable. Under plain dbt it is unset, and nothing is kept.
"""

import json
import os
from typing import TYPE_CHECKING

from jeevan.base.sql import sql_text

if TYPE_CHECKING:
    from duckdb import DuckDBPyRelation

VARIABLE = "JEEVAN_BATCH"


def kept_sources() -> list[str]:
    return list(json.loads(os.environ.get(VARIABLE, "{}")).get("kept", []))


def in_batch(rows: "DuckDBPyRelation") -> "DuckDBPyRelation":
    """Matches the macro of the same name."""
    kept = ", ".join(map(sql_text, kept_sources()))
    return rows.filter(f"source not in ({kept})") if kept else rows
