with

estimates as (
    select
        *,
        figure_id in {{ withheld_from('district_life_expectancy') }} as is_withheld
    from {{ ref('int_district_estimates') }}
),

finished as (
    select
        * exclude (figure_id, is_withheld) replace (
            {%- for column in ['e0', 'e0_lower', 'e0_upper', 'e0_se'] %}
                if(is_withheld, null, {{ column }}) as {{ column }},
            {%- endfor %}
            if(is_withheld, {{ caveat('withheld') }}, caveat) as caveat
        )
    from estimates
)

{%- set key = 'source, state, district, sex, residence, year, method' %}

{{ with_lgd_code(worded('finished', key), key) }}
