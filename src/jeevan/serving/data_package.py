"""Describes an export as a Frictionless data package, so that it can be checked and cited."""

import glob
import json
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from jeevan import __version__
from jeevan.base.home import DATABASE, home
from jeevan.base.sql import connect, records
from jeevan.base.wording import TRANSCRIBED
from jeevan.imports.catalogue import checksum
from jeevan.warehouse.history import last_good_run
from jeevan.warehouse.marts import Mart

PACKAGE = "datapackage.json"
# One copy of the version 1 schema wants these of every dialect, a workbook's too.
DIALECT = {"delimiter": ",", "doubleQuote": True}
TYPES = {
    "integer": r"U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?",
    "number": r"DOUBLE|FLOAT|DECIMAL\([^\[]*",
    "boolean": "BOOLEAN",
    "date": "DATE",
    "string": "VARCHAR",
}


class Written(NamedTuple):
    table: str
    file: str
    sheet: str | None = None


def write_package(
    warehouse: duckdb.DuckDBPyConnection, marts: list[Mart], files: list[Written], folder: Path
) -> None:
    """`files` are in `folder` already."""
    by_name, makings = {mart.name: mart for mart in marts}, _makings()
    hashes = {name: checksum(folder / name) for name in {each.file for each in files}}
    sources = records(warehouse.sql("from marts.sources order by origin, source"))
    version = makings["built_with"] or __version__
    package = {
        "profile": "data-package",
        "name": "jeevan",
        "title": "Jeevan: life expectancy in India",
        "version": version,
        "created": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "description": "Start from the table estimates, and read each row's warning before you "
        f"quote it. {TRANSCRIBED}",
        "citation": f"Jeevan {version}, a warehouse of Indian life expectancy. "
        f"Inputs {(makings['inputs_fingerprint'] or 'not recorded')[:12]}.",
        **makings,
        "sources": [
            {name: value for name, value in source.items() if value is not None}
            for source in sources
        ],
        "caveats": records(warehouse.sql("from marts.caveats order by code")),
        "resources": [
            _resource(each, by_name.get(each.table), hashes, _with_nulls(folder / each.file))
            for each in files
        ],
    }
    text = json.dumps(package, indent=2, ensure_ascii=False)
    (folder / PACKAGE).write_text(f"{text}\n", encoding="utf-8")


def _makings() -> dict[str, Any]:
    """From the record of the build that made this very database. Plain dbt leaves none."""
    database, run = checksum(home() / DATABASE), last_good_run(home())
    own = run if run and run.get("database_sha256") == database else {}
    return {
        "built_with": own.get("jeevan_version"),
        "inputs_fingerprint": own.get("fingerprint"),
        "vars": own.get("vars"),
        "database_sha256": database,
        "inputs": own.get("inputs"),
    }


def _with_nulls(path: Path) -> set[str]:
    """Frictionless reads Parquet through pandas, where integers with a null become floats."""
    if path.suffix != ".parquet":
        return set()
    with connect() as connection:
        sql = "select path_in_schema from parquet_metadata(?) where stats_null_count > 0"
        return {name for (name,) in connection.execute(sql, [glob.escape(str(path))]).fetchall()}


def _resource(
    written: Written, mart: Mart | None, hashes: dict[str, str], with_nulls: set[str]
) -> dict[str, Any]:
    resource: dict[str, Any] = {
        "name": re.sub(r"[^a-z0-9._-]", "-", (written.sheet or written.table).lower()),
        "path": written.file,
        "format": Path(written.file).suffix[1:],
        "hash": f"sha256:{hashes[written.file]}",
    }
    if written.file.endswith(".csv"):
        resource |= {"encoding": "utf-8", "dialect": DIALECT | {"skipInitialSpace": False}}
    if written.sheet:
        resource["dialect"] = DIALECT | {"excel": {"sheet": written.sheet}}
    if mart:
        fields = [
            {
                "name": column.name,
                "type": _type(column.type, column.name in with_nulls),
                "description": column.description or "",
            }
            for column in mart.columns
        ]
        schema = {"fields": fields} | ({"primaryKey": mart.key} if mart.key else {})
        resource |= {"description": mart.description or "", "schema": schema}
    return resource


def _type(kind: str, is_read_as_float: bool) -> str:
    found = next((name for name, kinds in TYPES.items() if re.fullmatch(kinds, kind)), "any")
    return "number" if found == "integer" and is_read_as_float else found
