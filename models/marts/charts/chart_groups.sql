select
    dimension,
    subgroup,
    dimension || ': ' || subgroup as label,
    max(e0) filter (where sex = 'total') as e0,
    max(e0) filter (where sex = 'male') as e0_male,
    max(e0) filter (where sex = 'female') as e0_female,
    {%- for column in caveat_columns().split() %}
        max({{ column }}) filter (where sex = 'total') as {{ column }}{{ ',' if not loop.last }}
    {%- endfor %}
from {{ ref('life_expectancy') }}
where source = 'nfhs4_calibrated' and dimension != 'all'
group by dimension, subgroup
order by dimension, subgroup
