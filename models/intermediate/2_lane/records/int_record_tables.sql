select
    {{ table_key() }},
    age,
    width,
    too_thin,
    {%- for column in ['deaths', 'exposure', 'deaths_variance', 'origin'] %}
        case when too_thin is null then {{ column }} end as {{ column }},
    {%- endfor %}
    caveat,
    'records' as basis
from {{ ref('int_record_schedules') }}
where too_thin is null or age = 0
