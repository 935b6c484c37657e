"""Keeps SRS's regions out of a home that was in use before they were bundled.

They are rows of source `srs` with area = 'India', which its owner's queries and models would meet.
"""

from contextlib import suppress
from pathlib import Path

import duckdb

from jeevan.base.home import DATABASE, HOME_VARS
from jeevan.base.sql import connect
from jeevan.imports.store import Store
from jeevan.warehouse.history import last_good_run

# It came with the regions, which it weights.
CENSUS = "census_populations"
FIRST_FORMAT_WITH_REGIONS = 4
VARS = """\
# The vars of every build in this folder. --vars overrides them.
# It was in use before Jeevan had SRS's six regions. To take them up, make this true.
srs_regions: false
"""
NOTICE = (
    "SRS's six regions are left out, so that your queries keep their answers. To take them up, set "
    "srs_regions to true in {}, and add dimension = 'all' wherever you mean India itself."
)


def keep_regions_out(root: Path) -> None:
    """It is written down, since the next build leaves no sign of the home's age."""
    if not (root / HOME_VARS).exists() and _is_older(root):
        (root / HOME_VARS).write_text(VARS, encoding="utf-8")


def notices(root: Path, variables: dict[str, object]) -> list[str]:
    """Only until its owner has changed that file."""
    with suppress(OSError):
        if not variables.get("srs_regions", True) and (root / HOME_VARS).read_text("utf-8") == VARS:
            return [NOTICE.format(root / HOME_VARS)]
    return []


def _is_older(root: Path) -> bool:
    """By the best witness that it has: its history, its database, or else its imports."""
    if (last := last_good_run(root)) and last.get("inputs"):
        return not any(CENSUS in each["file"] for each in last["inputs"])
    with suppress(duckdb.Error), connect(root / DATABASE, read_only=True) as database:
        seeds = database.sql("select table_name from duckdb_tables() where schema_name = 'seeds'")
        if names := seeds.fetchall():
            return (CENSUS,) not in names
    store = Store(root)
    versions = [store.manifest(name)["format_version"] for name in store.names()]
    return bool(versions) and max(versions) < FIRST_FORMAT_WITH_REGIONS
