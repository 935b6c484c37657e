{#- Adds `is_in_a_series` and `usual_years` to one row per population and period. A series keeps to
    one length of period, give or take a year, as with 1970-75 and 1976-80. Smoothed tables make a
    series of their own. -#}
{% macro with_series_membership(periods) %}

with

lengths as (
    select
        *,
        year_to - year_from + 1 as years,
        count(*) over (partition by {{ population_key() }}, is_smoothed, year_to - year_from)
            as periods_this_long
    from {{ periods }}
),

usual_lengths as (
    select
        *,
        first_value(years) over (
            partition by {{ population_key() }}, is_smoothed order by -periods_this_long, years
        ) as usual_years
    from lengths
)

select
    *,
    abs(years - usual_years) <= 1
    and row_number() over (
        partition by {{ population_key() }}, is_smoothed, year
        order by abs(years - usual_years), years
    ) = 1 as is_in_a_series
from usual_lengths

{% endmacro %}
