"""Finds districts by any of their names, through the macro that the build uses."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from jeevan.base.macros import render
from jeevan.base.sql import connect

Name = tuple[str | None, str]
"""A state, which may be missing, and a district."""
MATCHES = """
with given as (select unnest($states::varchar[]) as state, unnest($names::varchar[]) as district)
select state, district, lgd_code, todays_state, todays_name, is_respelt
from ({{ district_matches('given') }})
order by all
"""


class District(NamedTuple):
    lgd_code: int
    state: str
    name: str
    is_respelt: bool


def districts_named(names: Iterable[Name]) -> dict[Name, list[District]]:
    """All that each name may mean. A name that means none has an empty list."""
    found: dict[Name, list[District]] = defaultdict(list)
    if asked := set(names):
        given = {"states": [state for state, _ in asked], "names": [name for _, name in asked]}
        with connect() as connection:
            for state, name, *district in connection.execute(render(MATCHES), given).fetchall():
                found[state, name].append(District(*district))
    return found
