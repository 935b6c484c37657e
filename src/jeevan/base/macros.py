"""Renders macros without dbt, so that commands run the warehouse's own SQL."""

import glob
import re
from functools import cache

from jinja2 import Environment, StrictUndefined

from jeevan.base.home import dbt_project
from jeevan.base.lookups import lookup, seed_file
from jeevan.base.sql import sql_text

MACRO = re.compile(r"\{% macro (\w+)\(.*?endmacro -?%\}", re.DOTALL)


@cache
def _definitions() -> dict[str, str]:
    paths = sorted((dbt_project() / "macros").glob("*/*.sql"))
    text = "".join(path.read_text(encoding="utf-8") for path in paths)
    return {match[1]: match[0] for match in MACRO.finditer(text)}


@cache
def render(template: str) -> str:
    """The macros in the folders of macros/ are plain Jinja: they use no ref, var or return."""
    # Only those that it calls, since compiling them all takes longer than most queries.
    parts = [template]
    for part in parts:
        called = (_definitions().get(name) for name in re.findall(r"(\w+)\(", part))
        parts += [each for each in dict.fromkeys(called) if each and each not in parts]
    whole = Environment(undefined=StrictUndefined).from_string("".join(parts[::-1]))
    return whole.render(caveat_table=_caveat_table, seed=_seed)


def _seed(name: str) -> str:
    """Stands in for the macro of this name, which needs dbt."""
    return f"read_csv({sql_text(glob.escape(str(seed_file(name))))}, hive_partitioning = false)"


def _caveat_table(inline: bool = True) -> str:
    """Stands in for the macro of this name, which needs dbt."""
    rows = (f"({', '.join(map(sql_text, row.values()))})" for row in lookup("caveats"))
    return f"(from (values {', '.join(rows)}) as seed (code, severity, text))"
