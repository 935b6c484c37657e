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

tables_0 as (
    select
        -figure_id as table_id,
        age,
        any_value(width) as width,
        {%- for column in ['lx', 'dx', 'person_years', 'person_years_above'] %}
            sum(share * {{ column }} order by table_id) as {{ column }},
        {%- endfor %}
        sum(share * ax * dx order by table_id) / nullif(sum(share * dx order by table_id), 0) as ax
    from parts
    group by figure_id, age
),

tables_1 as ({{ scaled_to('tables_0', ref('int_best_figures')) }}),

-- Once more, for a table that started far from its figures.
tables_2 as ({{ scaled_to('tables_1', ref('int_best_figures')) }})

select * from tables_2
