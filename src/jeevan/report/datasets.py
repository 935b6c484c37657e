"""What the report draws, from the marts. A series is one record, with a list for each column."""

from collections.abc import Sequence
from typing import Any

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import records, sql_text
from jeevan.report.left_out import left_out, notice
from jeevan.warehouse.marts import OUT_OF_DATE

Datasets = dict[str, list[dict[str, Any]]]
PEOPLE = "source, area, sex, residence"
GROUP = f"{PEOPLE}, dimension, subgroup, year_from, year_to"
SERIES = "(select source from marts.sources where role = 'series')"


def _lists(order: str, **decimals: int) -> str:
    return ", ".join(
        f"list(round({name}, {places}) order by {order}) as {name}"
        for name, places in decimals.items()
    )


QUERIES = {
    "best": """
        select
            area, sex, residence, year, year_from, year_to, round(e0, 4) as e0,
            round(e0_lower, 4) as e0_lower, round(e0_upper, 4) as e0_upper, basis, source,
            caveat, caveat_warnings
        from marts.best_estimates
        order by area, sex, residence, year
    """,
    "expectancies": f"""
        select
            {GROUP}, year, round(e0, 4) as e0, round(e0_lower, 4) as e0_lower,
            round(e0_upper, 4) as e0_upper, official_e0, is_smoothed,
            if(method = 'published', 'official', 'computed') as basis,
            caveat, caveat_warnings, boundary_note,
            if(dimension = 'region', null, aggregation) as aggregation
        from marts.life_expectancy
        order by {GROUP}
    """,
    "life_tables": f"""
        select
            {PEOPLE}, year_from, year_to, method, is_smoothed,
            {_lists("age", age=0, mx=6, qx=6, lx=0, person_years=0, ex=4, unrounded=4)}
        from (
            select *, person_years_above / nullif(lx, 0) as unrounded
            from (
                from marts.life_tables
                union all by name
                select *, {SERIES} as source, 'all' as dimension from marts.best_life_tables
            )
        )
        where dimension = 'all'
        group by all
        order by {PEOPLE}, year_to desc, year_from
    """,
    "trend_fits": f"""
        select {PEOPLE}, {_lists("year", year=1, e0=4, fitted_e0=4)}
        from marts.trend_fits
        where dimension = 'all'
        group by all
        order by {PEOPLE}
    """,
    "trends": f"""
        select
            {PEOPLE}, segment, year_from, year_to, apc, apc_lower, apc_upper, fitted_from,
            aapc, aapc_lower, aapc_upper, note, caveat, caveat_warnings
        from marts.trends
        where dimension = 'all'
        order by {PEOPLE}, segment
    """,
    "forecasts": f"""
        select
            {PEOPLE}, method, arg_max_null(caveat, year) as caveat,
            arg_max_null(caveat_warnings, year) as caveat_warnings,
            {_lists("year", year=1, ex=4, ex_lower=4, ex_upper=4)}
        from marts.forecasts
        anti join (from marts.forecast_populations where is_withheld)
            using ({PEOPLE}, dimension)
        where dimension = 'all' and age = 0
        group by all
        order by {PEOPLE}, bool_or(is_default) desc, method
    """,
    "forecast_notes": f"""
        select {PEOPLE}, note from marts.forecast_populations
        where dimension = 'all'
        order by {PEOPLE}
    """,
    "decompositions": f"""
        select
            {PEOPLE}, start_year, end_year, min(e0_change) as e0_change, min(caveat) as caveat,
            min(caveat_warnings) as caveat_warnings,
            {_lists("age", age=0, contribution=4)}
        from marts.decompositions
        where dimension = 'all' and method = 'arriaga'
        group by {PEOPLE}, start_year, end_year
        order by {PEOPLE}, start_year - end_year, start_year
    """,
    # Smoothed periods where there are any, as in marts.crossover_years.
    "crossovers": f"""
        with steady as (
            from marts.crossovers
            left join marts.life_expectancy using ({GROUP}, year)
            left join marts.trend_fits using ({GROUP}, year)
            where dimension = 'all'
            qualify (is_smoothed is true, segment is not null)
                = max((is_smoothed is true, segment is not null)) over (partition by {PEOPLE})
        )

        select {PEOPLE}, pivot_age, {_lists("year, year_from", year=1, gap=4)}
        from steady
        group by all
        order by {PEOPLE}, pivot_age
    """,
    "crossover_years": f"""
        select
            {PEOPLE}, pivot_age, status, crossover_year, extrapolated_year, last_gap, note, caveat,
            caveat_warnings
        from marts.crossover_years
        where dimension = 'all'
        order by {PEOPLE}, pivot_age
    """,
    "districts": """
        select
            lgd_code, source, state, district, sex, residence, year_from, year_to, q0,
            round(e0, 4) as e0,
            round(e0_lower, 4) as e0_lower, round(e0_upper, 4) as e0_upper, extrapolated
        from marts.district_life_expectancy
        where is_default and e0 is not null
        order by year_to desc, source, state, e0 desc, district, sex, residence
    """,
    "group_gaps": f"""
        select
            {GROUP}, reference_group, round(min(e0_gap), 4) as e0_gap,
            min(reference_note) as reference_note,
            {_lists("age", age=0, contribution=3)}
        from marts.group_gaps
        group by {GROUP}, reference_group
        order by {GROUP}
    """,
    "losses": f"""
        select
            {PEOPLE}, year, round(min(e0_loss), 4) as e0_loss,
            round(min(e0_loss_lower), 4) as e0_loss_lower,
            round(min(e0_loss_upper), 4) as e0_loss_upper, min(reading) as reading,
            min(caveat) as caveat, min(caveat_warnings) as caveat_warnings,
            {_lists("age", age=0, contribution=4)}
        from marts.life_expectancy_losses
        where dimension = 'all'
        group by all
        order by year desc, {PEOPLE}
    """,
    "excess": """
        select
            source, area, year, round(expected_deaths) as expected_deaths, round(excess) as excess,
            round(excess_lower) as excess_lower, round(excess_upper) as excess_upper,
            reading, caveat
        from marts.excess_deaths
        order by year desc, source desc, area
    """,
    "registration": """
        select
            area, year, registered_deaths, round(completeness, 5) as completeness, official_level,
            caveat
        from marts.death_registration
        where completeness is not null
        order by year desc, area
    """,
    "registration_sources": """
        select distinct source from intermediate.int_indicators
        where item in ('registered_deaths', 'crude_death_rate', 'population')
        order by source
    """,
    "inequality": f"""
        select
            {PEOPLE}, year_from, year_to, round(e0, 3) as e0,
            round(standard_deviation, 3) as standard_deviation, round(gini, 4) as gini,
            round(e_dagger, 3) as e_dagger, round(median_age, 3) as median_age
        from marts.lifespan_inequality
        where dimension = 'all'
        order by year_to desc, {PEOPLE}
    """,
    "convergence": """
        select
            source, sex, residence, start_year, end_year, states, start_spread, end_spread,
            start_cv, end_cv, caveat, caveat_warnings
        from marts.convergence
        where dimension = 'all'
        qualify end_year = max(end_year) over (partition by source, sex, residence)
        order by source, sex, residence, start_year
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
    """Each dataset by column, with each different text given once. elements.js unpacks it."""

    def column(values: list[Any]) -> list[Any] | dict[str, list[Any]]:
        if not any(isinstance(value, str) for value in values):
            return values
        texts = {text: number for number, text in enumerate(dict.fromkeys(values))}
        return {"texts": list(texts), "at": [texts[value] for value in values]}

    return {
        name: {field: column([row[field] for row in rows]) for field in (rows[0] if rows else [])}
        for name, rows in data.items()
    }
