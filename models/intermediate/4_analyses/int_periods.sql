with

figures as (
    select
        periods.*,
        spikes.caveat is not null as is_spike,
        false as is_best
    from {{ ref('int_source_periods') }} as periods
    left join {{ ref('int_spikes') }} as spikes using ({{ table_key() }})
    union all by name
    select
        * replace (
            series_source as source,
            if(table_id is null, null, -figure_id) as table_id
        ),
        false as is_smoothed,
        true as is_best
    from {{ in_batch(ref('int_best_estimates'), 'series_source') }}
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
    e0_se,
    model_se,
    sample_births,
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
