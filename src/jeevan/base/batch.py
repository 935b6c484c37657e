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


def planned(item: str) -> list[str]:
    """`kept`, `absent` or `left_out`, as warehouse/plan.py has them."""
    return list(json.loads(os.environ.get(VARIABLE, "{}")).get(item, []))


def in_batch(rows: "DuckDBPyRelation") -> "DuckDBPyRelation":
    """Matches the macro of the same name."""
    kept = ", ".join(map(sql_text, planned("kept")))
    return rows.filter(f"source not in ({kept})") if kept else rows
