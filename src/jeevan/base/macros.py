"""Renders macros without dbt, so that commands run the warehouse's own SQL."""

from functools import cache

from jinja2 import Environment, StrictUndefined

from jeevan.base.home import dbt_project


@cache
def render(template: str) -> str:
    """The macros in the folders of macros/ are plain Jinja: they use no ref, var or return."""
    paths = sorted((dbt_project() / "macros").glob("*/*.sql"))
    definitions = "".join(path.read_text(encoding="utf-8") for path in paths)
    return Environment(undefined=StrictUndefined).from_string(definitions + template).render()
