with

boundaries as (select * from {{ ref('int_period_boundaries') }}),

births as (
    select * from {{ ref('int_life_table_inputs') }}
    where age = 0
),

by_source as (
    select
        figures.*,
        boundaries.major_boundary_note,
        births.role,
        -- A region's name alone would pass for all of its states.
        if(dimension = 'region' and births.basis is null, births.caveat, null) as region_caveat,
        infants.years as infant_years,
        spikes.caveat is not null as is_spike,
        false as is_best
    from {{ ref('int_life_expectancy') }} as figures
    left join births using ({{ table_key() }})
    left join boundaries using (source, area, year_from, year_to)
    left join {{ ref('int_infant_gaps') }} as infants using ({{ table_key() }})
    left join {{ ref('int_spikes') }} as spikes using ({{ table_key() }})
),

figures as (
    select * from by_source
    union all by name
    select
        * replace ({{ bundled("'best_estimates'") }} as source),
        false as is_smoothed,
        true as is_best
    from {{ ref('int_best_estimates') }}
),

smoothed_or_not as (
    select
        *,
        bool_or(is_smoothed) over (partition by {{ population_key() }}) as has_smoothed
    from figures
),

series as ({{ with_series_membership('smoothed_or_not') }})

select
    dense_rank() over (order by {{ population_key() }}) as series_id,
    table_id,
    {{ table_key() }},
    role,
    is_best,
    year,
    e0,
    e0_lower,
    e0_upper,
    usual_years,
    boundary_note,
    caveat,
    region_caveat,
    is_spike,
    coalesce(infant_years, 0) as infant_years,
    concat(boundary_note, aggregation) as territory,
    coalesce(major_boundary_note, '') as major_territory,
    is_in_a_series and not is_smoothed as is_in_own_series,
    is_in_a_series and is_smoothed = has_smoothed as is_in_steady_series
from series
