{#- An official table shows the figures that it prints, rounding included. #}
{%- set as_printed = {
    'qx': 'published_qx', 'lx': 'lx', 'person_years': 'person_years', 'ex': 'ex'
} %}

with

inputs as (select * from {{ ref('int_life_table_inputs') }}),

computed as (select * from {{ ref('int_computed_life_tables') }}),

clusters as (select * from {{ ref('int_cluster_limits') }}),

boundaries as (select * from {{ ref('int_period_boundaries') }})

select
    {{ table_key('inputs') }},
    cast((inputs.year_from + inputs.year_to) / 2 as double) as year,
    computed.age,
    computed.width,
    {%- for column in [
        'mx', 'ax', 'qx', 'lx', 'dx', 'person_years', 'person_years_above', 'ex'
    ] %}
        {%- if column in as_printed %}
            coalesce(
                case when inputs.is_published then inputs.{{ as_printed[column] }} end,
                computed.{{ column }}
            ) as {{ column }},
        {%- else %}
            computed.{{ column }},
        {%- endif %}
    {%- endfor %}
    {%- for side in ['lower', 'upper'] %}
        coalesce(inputs.printed_{{ side }}, {{ widened_limit(side) }}) as ex_{{ side }},
    {%- endfor %}
    inputs.ex as published_ex,
    nullif(concat_ws(' ', inputs.caveat, computed.caveat), '') as caveat,
    case when inputs.is_published then 'published' else inputs.method_name end as method,
    inputs.is_smoothed,
    coalesce(inputs.basis = 'printed ex', false) as is_derived,
    inputs.aggregation,
    coalesce(boundaries.spans_boundary_change, false) as spans_boundary_change,
    boundaries.boundary_note
from computed
inner join inputs on computed.table_id = inputs.table_id and computed.age = inputs.age
left join clusters
    on
        coalesce(inputs.calibrated_from, inputs.source) = clusters.source
        {%- for column in row_key_within_source().split(', ') %}
            and inputs.{{ column }} = clusters.{{ column }}
        {%- endfor %}
left join boundaries
    on
        inputs.source = boundaries.source
        and inputs.area = boundaries.area
        and inputs.year_from = boundaries.year_from
        and inputs.year_to = boundaries.year_to
order by computed.table_id, computed.age
