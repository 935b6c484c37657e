"""Renders macros and models without dbt, so that commands run the warehouse's own SQL."""

import glob
import re
from collections.abc import Hashable
from functools import cache
from typing import Any

from duckdb import DuckDBPyConnection
from jinja2 import Environment, StrictUndefined

from jeevan.base.choices import LIFE_TABLE_METHODS
from jeevan.base.home import dbt_project, settings
from jeevan.base.lookups import lookup, seed_file
from jeevan.base.sql import sql_text

MACRO = re.compile(r"\{% macro (\w+)\(.*?endmacro -?%\}", re.DOTALL)


def run_models(connection: DuckDBPyConnection, *names: str, **variables: Hashable) -> None:
    """Makes a temporary table of each. The connection has their other parents, by name."""
    for name in names:
        [path] = (dbt_project() / "models").rglob(f"{name}.sql")
        sql = render(path.read_text(encoding="utf-8"), **variables)
        connection.execute(f"create or replace temp table {name} as {sql}")


@cache
def render(template: str, **variables: Hashable) -> str:
    """A var that is not given has the project's default. No macro here may use dbt's `return`."""

    def var(name: str) -> Any:
        return variables[name] if name in variables else settings()["vars"][name]

    # Only those that it calls, since compiling them all takes longer than most queries.
    parts = [template]
    for part in parts:
        called = (_definitions().get(name) for name in re.findall(r"(\w+)\(", part))
        parts += [each for each in dict.fromkeys(called) if each and each not in parts]
    whole = Environment(undefined=StrictUndefined).from_string("".join(parts[::-1]))
    return whole.render(STAND_INS, var=var)


@cache
def _definitions() -> dict[str, str]:
    paths = sorted((dbt_project() / "macros").rglob("*.sql"))
    text = "".join(path.read_text(encoding="utf-8") for path in paths)
    # Here there is one namespace.
    text = re.sub(r"\bjeevan\.(?=\w+\()", "", text)
    return {match[1]: match[0] for match in MACRO.finditer(text) if match[1] not in STAND_INS}


def _seed(name: str) -> str:
    return f"read_csv({sql_text(glob.escape(str(seed_file(name))))}, hive_partitioning = false)"


def _caveat_table(inline: bool = True) -> str:
    names = ["code", "severity", "text"]
    rows = (f"({', '.join(sql_text(row[name]) for name in names)})" for row in lookup("caveats"))
    return f"(from (values {', '.join(rows)}) as seed ({', '.join(names)}))"


# For what needs dbt or a build. A file is checked as it is read, and all of it is the batch.
STAND_INS = {
    "ref": lambda name: name,
    "seed": _seed,
    "caveat_table": _caveat_table,
    "in_batch": lambda relation, column="source": relation,
    "gate_is_open": lambda: "true",
    "withheld_from": lambda mart: "(select null where false)",
    "life_table_methods": lambda: LIFE_TABLE_METHODS,
}
