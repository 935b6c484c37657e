{%- set parts = {
    'male': ['male', 'total'], 'female': ['female', 'total'],
    'rural': ['total', 'rural'], 'urban': ['total', 'urban']
} %}

with

best as (select * from {{ ref('best_estimates') }})

select
    whole.area,
    whole.year,
    whole.date,
    concat_ws('-', whole.year_from, nullif(whole.year_to, whole.year_from)) as period,
    whole.e0,
    whole.e0_lower,
    whole.e0_upper,
    {%- for name in parts %}
        {{ name }}.e0 as e0_{{ name }},
    {%- endfor %}
    whole.basis,
    whole.is_latest,
    whole.caveat
from best as whole
{%- for name, (sex, residence) in parts.items() %}
    left join best as {{ name }}
        on
            whole.area = {{ name }}.area and whole.year = {{ name }}.year
            and {{ name }}.sex = '{{ sex }}' and {{ name }}.residence = '{{ residence }}'
{%- endfor %}
where whole.sex = 'total' and whole.residence = 'total'
order by whole.area, whole.year
