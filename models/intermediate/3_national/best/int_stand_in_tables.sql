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

-- Keyfitz: raising every rate by a small share takes that share of e-dagger off e0.
scales as (
    select
        figure_id,
        1 + (max(mixed.person_years_above) - 100000 * any_value(figures.e0)) / sum(
            mixed.dx * mixed.years_lost order by mixed.age
        ) as scale
    from (
        select
            *,
            person_years_above / lx + coalesce(ax / width * (
                lead(person_years_above / lx) over (partition by figure_id order by age)
                - person_years_above / lx
            ), 0) as years_lost
        from mixed
    ) as mixed
    inner join {{ ref('int_best_figures') }} as figures using (figure_id)
    group by figure_id
),

inputs as (
    select
        -figure_id as table_id,
        'greville' as method_name,
        'total' as sex,
        mixed.age,
        scales.scale * mixed.dx / mixed.person_years as mx,
        mixed.ax,
        {{ null_measures(but='mx ax') }}
    from mixed
    inner join scales using (figure_id)
),

computed as (
    {{ life_table_from(
        'inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true
    ) }}
)

select * from computed
