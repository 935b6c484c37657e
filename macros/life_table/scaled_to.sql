{#- These life tables with their rates scaled toward the e0 and e60 of `figures`, whose figure_id is
    minus the table_id. By Keyfitz, raising rates by a small share takes that share of the years that
    they cost. The rates from age 60 meet any e60, and the younger ones make up the rest of e0. -#}
{% macro scaled_to(tables, figures) %}
with

losses as (
    select
        *,
        person_years_above / lx as years_left,
        dx * (years_left + coalesce(
            ax / width * (lead(years_left) over (partition by table_id order by age) - years_left), 0
        )) as years_lost
    from {{ tables }}
),

sums as (
    select
        losses.table_id,
        max(person_years_above) - 100000 * any_value(figures.e0) as too_many,
        max(person_years_above - lx * figures.e60) filter (where age = 60) as too_many_from_60,
        sum(years_lost order by age) as lost,
        sum(years_lost order by age) filter (where age >= 60) as lost_from_60
    from losses
    inner join {{ figures }} as figures on losses.table_id = -figures.figure_id
    group by losses.table_id
),

inputs as (
    select
        table_id, 'greville' as method_name, 'total' as sex, age, ax,
        dx / person_years * (1 + case
            when too_many_from_60 is null then too_many / lost
            when age >= 60 then too_many_from_60 / lost_from_60
            else (too_many - too_many_from_60) / (lost - lost_from_60)
        end) as mx,
        {{ null_measures(but='mx ax') }}
    from {{ tables }}
    inner join sums using (table_id)
)

select * from ({{ life_table_from('inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }})
{% endmacro %}
