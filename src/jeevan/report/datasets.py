"""What the report draws. The front tables have chosen the figures, so nothing is chosen here."""

import re
from collections.abc import Sequence
from importlib.resources import files
from itertools import groupby
from typing import Any

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import records
from jeevan.report.left_out import left_out, notice
from jeevan.warehouse.marts import OUT_OF_DATE

Datasets = dict[str, list[dict[str, Any]]]
_, *_PARTS = re.split(
    r"-- name: (\w+)", files(__package__).joinpath("datasets.sql").read_text("utf-8")
)
QUERIES = dict(zip(_PARTS[::2], _PARTS[1::2], strict=True))
LEFT_OUT = """
create temp table left_out as select unnest(?::varchar[]) as source, unnest(?::varchar[]) as area
"""
# Each figure whose detail is drawn, under the key that the marts have for it.
FIGURES = """
create temp table figures as
select origin, place, sex, residence, year_from, year_to, period, value, basis, credit, source,
    place as area, (year_from + year_to) / 2 as x
from (
    select
        * replace ((select source from sources where role = 'series') as source), source as credit
    from estimates
    union all by name
    select *, source as origin, import_name as credit from own_estimates
    where subgroup = 'all' and (source, place) not in (select (source, area) from left_out)
)
where measure = 'e0'
"""


def datasets(
    warehouse: duckdb.DuckDBPyConnection, wanted: Sequence[str] = ()
) -> tuple[Datasets, str]:
    """And what to say of the areas whose detail is left out. `wanted` never are."""
    try:
        gone = left_out(warehouse, wanted)
        pairs = [(source, area) for source, areas in gone.items() for area in areas]
        warehouse.execute(LEFT_OUT, [[pair[n] for pair in pairs] for n in (0, 1)])
        warehouse.execute(FIGURES)
        found = {name: records(warehouse.sql(sql)) for name, sql in QUERIES.items()}
    except (duckdb.CatalogException, duckdb.BinderException):
        raise JeevanError(OUT_OF_DATE) from None
    return found, notice(gone)


def packed(data: Datasets) -> dict[str, Any]:
    """Each dataset by column, with each text and each run of one value given once.

    elements.js unpacks it.
    """

    def column(values: list[Any]) -> dict[str, list[Any]]:
        values = [round(value, 4) if isinstance(value, float) else value for value in values]
        found: dict[str, list[Any]] = {"values": values}
        if any(isinstance(value, str) for value in values):
            texts = {text: number for number, text in enumerate(dict.fromkeys(values))}
            found = {"texts": list(texts), "values": [texts[value] for value in values]}
        runs = [(value, len(list(same))) for value, same in groupby(found["values"])]
        if len(runs) < len(values) / 2:
            found |= {"values": [value for value, _ in runs], "runs": [n for _, n in runs]}
        return found

    return {
        name: {field: column([row[field] for row in rows]) for field in (rows[0] if rows else [])}
        for name, rows in data.items()
    }
