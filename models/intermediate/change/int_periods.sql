with

life_expectancy as (select * from {{ ref('life_expectancy') }}),

boundaries as (select * from {{ ref('int_period_boundaries') }}),

table_ids as (
    select distinct
        {{ table_key() }},
        table_id
    from {{ ref('int_life_table_inputs') }}
),

lengths as (
    select
        *,
        year_to - year_from + 1 as years,
        count(*) over (partition by {{ population_key() }}, is_smoothed, year_to - year_from)
            as periods_this_long,
        bool_or(is_smoothed) over (partition by {{ population_key() }}) as has_smoothed
    from life_expectancy
),

-- A series keeps to one length of period, give or take a year, as with 1970-75 and 1976-80.
usual_lengths as (
    select
        *,
        first_value(years) over (
            partition by {{ population_key() }}, is_smoothed order by -periods_this_long, years
        ) as usual_years
    from lengths
),

series as (
    select
        *,
        abs(years - usual_years) <= 1
        and row_number() over (
            partition by {{ population_key() }}, is_smoothed, year
            order by abs(years - usual_years), years
        ) = 1 as is_in_a_series
    from usual_lengths
)

select
    dense_rank() over (order by {{ population_key() }}) as series_id,
    table_ids.table_id,
    {{ table_key() }},
    series.year,
    series.e0,
    series.e0_lower,
    series.e0_upper,
    series.usual_years,
    series.boundary_note,
    concat(series.boundary_note, series.aggregation) as territory,
    coalesce(boundaries.major_boundary_note, '') as major_territory,
    series.is_in_a_series and not series.is_smoothed as is_in_own_series,
    series.is_in_a_series and series.is_smoothed = series.has_smoothed as is_in_steady_series
from series
left join table_ids using ({{ table_key() }})
left join boundaries using (source, area, year_from, year_to)
