"""The imported areas whose detail is left out, so that the report can be mailed."""

from collections import defaultdict
from collections.abc import Sequence

import duckdb

from jeevan.base.errors import SetupError
from jeevan.base.wording import listed

# Each takes about 70 kB, with both sexes and ten years.
MOST_OTHER_AREAS = 60
AREAS = """
select distinct source, place, kind in ('india', 'state') from own_estimates
where (source, place) in (select (source, area) from marts.life_expectancy)
union select '', place, true from places
order by all
"""


def left_out(warehouse: duckdb.DuckDBPyConnection, wanted: Sequence[str]) -> dict[str, list[str]]:
    """By source. India and the states always stay. Of the rest, the largest sources' go first."""
    found, asked = warehouse.sql(AREAS).fetchall(), {name.casefold() for name in wanted}
    if unknown := asked - {"all", *(area.casefold() for _, area, _ in found)}:
        raise SetupError(f"--area: the warehouse has no life table for {listed(sorted(unknown))}.")
    others = defaultdict(list)
    for source, area, is_known in found:
        if not (is_known or asked & {"all", area.casefold()}):
            others[source].append(area)
    room, gone = MOST_OTHER_AREAS, {}
    for source in sorted(others, key=lambda source: len(others[source])):
        if (room := room - len(others[source])) < 0:
            gone[source] = others[source]
    return gone


def notice(gone: dict[str, list[str]]) -> str:
    sources = ", ".join(f"{len(areas):,} of {source}" for source, areas in gone.items())
    return sources and (
        f"To stay small enough to mail, the report has the figures of some areas without their "
        f"life tables and forecasts: {sources}. Ask for one with --area NAME, or for every one "
        "with --area all."
    )
