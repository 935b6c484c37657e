{%- set columns = 'age, width, mx, ax, qx, lx, dx, person_years, person_years_above, ex' %}

with

tables as (
    {%- for model in ['int_life_tables', 'int_stand_in_tables'] %}
        select
            table_id,
            {{ columns }}
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    {{ table_key('figures') | replace('figures.source', 'figures.series_source as source') }},
    figures.year,
    {{ columns }},
    figures.table_source,
    {{ with_noise_by_age('figures') }} as caveat,
    {{ date_of('figures.year') }} as date
from {{ ref('int_best_estimates') }} as figures
inner join tables using (table_id)
