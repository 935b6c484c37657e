with

estimates as (
    select
        *,
        figure_id in {{ withheld_from('district_life_expectancy') }} as is_withheld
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
