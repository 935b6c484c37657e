with

life_expectancy as (select * from {{ ref('life_expectancy') }}),

boundaries as (select * from {{ ref('int_period_boundaries') }}),

table_ids as (
    select distinct
        {{ table_key() }},
        table_id
    from {{ ref('int_life_table_inputs') }}
),

smoothed_or_not as (
    select
        *,
        bool_or(is_smoothed) over (partition by {{ population_key() }}) as has_smoothed
    from life_expectancy
),

series as ({{ with_series_membership('smoothed_or_not') }})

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
    series.caveat,
    -- A region's name alone would pass for all of its states.
    if(series.dimension = 'region', series.aggregation, null) as region_note,
    concat(series.boundary_note, series.aggregation) as territory,
    coalesce(boundaries.major_boundary_note, '') as major_territory,
    series.is_in_a_series and not series.is_smoothed as is_in_own_series,
    series.is_in_a_series and series.is_smoothed = series.has_smoothed as is_in_steady_series
from series
left join table_ids using ({{ table_key() }})
left join boundaries using (source, area, year_from, year_to)
