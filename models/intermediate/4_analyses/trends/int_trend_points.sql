{%- set selections = ['permutation', 'bic', 'bic3', 'wbic'] %}

with

points as (
    select
        *,
        year_from <= lag(year_to) over by_year as is_overlapping,
        major_territory != lag(major_territory) over by_year as is_step
    from {{ ref('int_periods') }}
    where is_in_own_series
    window by_year as (partition by series_id order by year)
)

select
    series_id,
    year as x,
    e0 as y,
    is_step,
    -- The official series' errors are nearly alike, and are not weights, as in the paper.
    if(is_best, null, e0_se) as se,
    if(bool_or(is_overlapping) over (partition by series_id), usual_years, 1) as overlap,
    {{ whole_number_var('max_joinpoints', 0) }} as max_joinpoints,
    {{ choice_var('joinpoint_selection', selections) }} as selection
from points
