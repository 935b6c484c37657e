{#- The abridged table of each series' first year, with its series_id as table_id. The rates
    have the sex, and an ax that may be null. -#}
{% macro starting_tables(rates) %}
with

inputs as (
    select
        series_id as table_id, 'greville' as method_name, sex, age, least(mx, 3) as mx,
        if(ax * mx < 0.99, ax, null) as ax, {{ null_measures(but='mx ax') }}
    from {{ rates }}
    qualify year = min(year) over (partition by series_id)
)

select * from ({{ life_table_from('inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }})
{% endmacro %}


{#- The value of 1 a year, paid in advance while one lives, at each age of a table of single years.
    In the open group the hazard is constant, so the payments are a geometric series. -#}
{% macro annuity_due(interest) -%}
    sum(
        lx * power(1 + {{ interest }}, -age) / if(width is null, 1 - exp(-mx) / (1 + {{ interest }}), 1)
    ) over (partition by table_id order by age desc) / nullif(lx * power(1 + {{ interest }}, -age), 0)
{%- endmacro %}


{#- The life table and annuity of those who are each of `ages` in the first year. One row per
    series_id, first_age and age. `period_` columns are as if rates stayed as in the first year.

    rates:  the forecast, by year and age group, with the limits that forecast_life_tables takes.
    starts: table_id, age, mx and ax, for each single year of age in the first year. -#}
{% macro cohort_tables(rates, starts, ages, interest) %}

with

changes as (
    select
        series_id,
        age,
        year,
        year - min(year) over (partition by series_id) as years_on,
        mx / first_value(mx) over (partition by series_id, age order by year) as change,
        shift * reach as margin
    from {{ rates }}
),

-- A cohort meets each age a year later than the last, and each age moves as its group does.
lives as (
    select
        dense_rank() over (order by starts.table_id, cohorts.first_age) as cohort_id,
        changes.series_id, cohorts.first_age, changes.year, starts.age, starts.mx, starts.ax,
        changes.change, changes.margin
    from {{ starts }} as starts
    inner join (select unnest({{ ages }}) as first_age) as cohorts on starts.age >= cohorts.first_age
    asof inner join changes
        on starts.table_id = changes.series_id and starts.age - cohorts.first_age = changes.years_on
        and starts.age >= changes.age
),

-- Four tables for each: the forecast, its two limits, and the first year's rates.
inputs as (
    select
        4 * cohort_id + way as table_id, 'greville' as method_name, 'total' as sex, age,
        if(way = 3, 1, change * exp((way - 1) * coalesce(margin, 0))) as factor,
        -- With the same ax, the chance of dying would pass 1 at some rate.
        least(mx * factor, greatest(mx, if(age = 110, 3, 0.95 / ax))) as mx,
        if(age = 110, null, ax) as ax,
        {{ null_measures(but='mx ax') }}
    from lives
    cross join ({{ integers('way', 0, 3) }}) as ways
),

computed as ({{ life_table_from('inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }}),

valued as (select *, {{ annuity_due(interest) }} as annuity from computed)

select
    lives.series_id,
    cast(lives.first_age as integer) as first_age,
    cast(lives.year as integer) as year,
    lives.age,
    own.mx,
    own.qx,
    own.lx,
    cast({{ interest }} as double) as interest,
    period.ex as period_ex,
    own.ex as cohort_ex,
    {%- for value in ['ex', 'annuity'] %}
    {%- for side, pick in [('lower', 'least'), ('upper', 'greatest')] %}
    if(lives.margin is null, null, {{ pick }}(low.{{ value }}, own.{{ value }}, high.{{ value }}))
        as cohort_{{ value }}_{{ side }},
    {%- endfor %}
    {%- if value == 'ex' %}
    period.annuity as period_annuity,
    own.annuity as cohort_annuity,
    {%- endif %}
    {%- endfor %}
    concat_ws(
        chr(10),
        -- The upper limit takes every year at its own, and so may go further.
        {{ caveat_if(
            'greatest(own.ex, cohort_ex_upper / 1.3) > ' ~ highest_possible_ex('lives.age'), 'forecast_impossible'
        ) }},
        {{ flat_tail('max(period.qx) filter (where lives.age = 100) over (partition by cohort_id)') }}
    ) as caveat
from lives
{%- for name in ['low', 'own', 'high', 'period'] %}
inner join valued as {{ name }} on 4 * cohort_id + {{ loop.index0 }} = {{ name }}.table_id and lives.age = {{ name }}.age
{%- endfor %}

{% endmacro %}
