{%- set items = ['nmr', 'imr', 'u5mr', 'crude_death_rate', 'crude_birth_rate'] %}

select
    {{ table_key() }},
    {%- for item in items %}
        max(value) filter (where item = '{{ item }}') as {{ item }},
    {%- endfor %}
    max(flag) as flag,
    source in {{ bundled_with_role('survey') }} as is_survey
from {{ ref('int_indicators') }}
where list_contains({{ items }}, item)
group by {{ table_key() }}
