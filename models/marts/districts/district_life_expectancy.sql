with

withheld as (
    select distinct table_id as figure_id from {{ ref('results_gate') }}
    where file = 'marts.district_life_expectancy'
),

estimates as (
    select
        *,
        figure_id in (select withheld.figure_id from withheld) as is_withheld
    from {{ ref('int_district_estimates') }}
)

select
    * exclude (figure_id, is_withheld) replace (
        {%- for column in ['e0', 'e0_lower', 'e0_upper'] %}
            if(is_withheld, null, {{ column }}) as {{ column }},
        {%- endfor %}
        if(is_withheld, 'Withheld: see marts.data_quality.', caveat) as caveat
    )
from estimates
order by source, state, district, sex, residence, year, method
