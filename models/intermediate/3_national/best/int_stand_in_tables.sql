with

parts as (
    select
        parts.figure_id,
        parts.share,
        tables.*
    from {{ ref('int_stand_in_parts') }} as parts
    inner join {{ ref('int_computed_life_tables') }} as tables using (table_id)
    union all by name
    select * from {{ ref('int_modelled_tables') }}
),

mixed as (
    select
        figure_id,
        age,
        any_value(width) as width,
        {%- for column in ['lx', 'dx', 'person_years', 'person_years_above'] %}
            sum(share * {{ column }} order by table_id) as {{ column }},
        {%- endfor %}
        sum(share * ax * dx order by table_id) / nullif(sum(share * dx order by table_id), 0) as ax
    from parts
    group by figure_id, age
),

losses as (
    select
        *,
        person_years_above / lx as ex,
        dx * (ex + coalesce(
            ax / width * (lead(ex) over (partition by figure_id order by age) - ex), 0
        )) as years_lost
    from mixed
),

-- Keyfitz: raising rates by a small share takes that share of the years that they cost. Where there
-- is an official e60, the rates from age 60 meet it, and the younger ones make up the rest of e0.
sums as (
    select
        figure_id,
        max(losses.person_years_above) - 100000 * any_value(figures.e0) as too_many,
        max(losses.person_years_above - losses.lx * figures.e60)
        filter (where losses.age = 60) as too_many_from_60,
        sum(losses.years_lost order by losses.age) as lost,
        sum(losses.years_lost order by losses.age) filter (where losses.age >= 60) as lost_from_60
    from losses
    inner join {{ ref('int_best_figures') }} as figures using (figure_id)
    group by figure_id
),

inputs as (
    select
        -figure_id as table_id,
        'greville' as method_name,
        'total' as sex,
        mixed.age,
        mixed.dx / mixed.person_years * (1 + case
            when sums.too_many_from_60 is null then sums.too_many / sums.lost
            when mixed.age >= 60 then sums.too_many_from_60 / sums.lost_from_60
            else (sums.too_many - sums.too_many_from_60) / (sums.lost - sums.lost_from_60)
        end) as mx,
        mixed.ax,
        {{ null_measures(but='mx ax') }}
    from mixed
    inner join sums using (figure_id)
),

computed as (
    {{ life_table_from(
        'inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true
    ) }}
)

select * from computed
