"""What the report draws. marts.chart_points has chosen the sources, so nothing is chosen here."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import records, sql_text
from jeevan.report.left_out import left_out, notice
from jeevan.warehouse.marts import OUT_OF_DATE

Datasets = dict[str, list[dict[str, Any]]]
TABLE = "source, area, sex, residence, year_from, year_to"
DECIMALS = {"age": 0, "mx": 6, "qx": 6, "lx": 0, "person_years": 0, "ex": 3, "unrounded": 3}
BY_AGE = ", ".join(
    f"list(round({name}, {places}){'' if places else '::integer'} order by age) as {name}"
    for name, places in DECIMALS.items()
)

QUERIES = {
    "charts": "from marts.charts",
    "points": """
        select
            * exclude (x, value, value_lower, value_upper, caveat_warnings),
            round(columns('^(x|value.*)$'), 4)
        from marts.chart_points
        order by chart, source_rank, area, sex, residence, variant_rank, series, x, label
    """,
    "briefs": """
        select * exclude (caveat, caveat_warnings) from marts.briefs order by area, position
    """,
    "caveats": """
        select code, headline, rank, is_general from marts.caveats where severity = 'warning'
    """,
    "districts": "select lgd_code, state, district, other_names from marts.districts",
    "life_tables": f"""
        select {TABLE}, {BY_AGE}
        from (
            select *, person_years_above / nullif(lx, 0) as unrounded
            from (
                from marts.life_tables
                union all by name
                select *, default_source as source, 'all' as dimension
                from marts.best_life_tables, marts.charts
                where chart = 'level'
            )
        )
        where dimension = 'all'
        group by all
        order by {TABLE}
    """,
    "replication": """
        select paper, item, printed, computed, status, note, claim, is_independent
        from marts.replication
        order by all
    """,
    "findings": """
        select source, area, severity, detail from marts.data_quality
        order by severity, source, detail
    """,
    "sources": "from marts.sources order by origin, source",
    "tiles": "from seeds.state_tiles order by area",
}


def datasets(
    warehouse: duckdb.DuckDBPyConnection, wanted: Sequence[str] = ()
) -> tuple[Datasets, str]:
    """And what to say of the areas that are left out. `wanted` never are."""
    try:
        gone, found = left_out(warehouse, wanted), {}
        is_kept = " and ".join(
            f"(source = {sql_text(source)} and area in ({', '.join(map(sql_text, areas))}))"
            " is not true"
            for source, areas in gone.items()
        )
        for name, sql in QUERIES.items():
            rows = warehouse.sql(sql)
            is_filtered = is_kept and {"source", "area"} <= {*rows.columns}
            found[name] = records(rows.filter(is_kept) if is_filtered else rows)
    except (duckdb.CatalogException, duckdb.BinderException):
        raise JeevanError(OUT_OF_DATE) from None
    return found, notice(gone)


def packed(data: Datasets) -> dict[str, Any]:
    """Each dataset by column, with each text and each run of one value given once.

    elements.js unpacks it.
    """

    def column(values: list[Any]) -> dict[str, list[Any]]:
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
