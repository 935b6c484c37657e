{%- set columns = {
    'e0': 'ex', 'e60': 'ex', 'infant_mortality': 'qx', 'under_five_mortality': 'q5'
} %}

with

forecasts as (
    select * from {{ ref('forecasts') }}
    where is_default and source in {{ bundled_with_role('series') }}
),

figures as (
    {%- for measure, column in columns.items() %}
        select
            area as place,
            sex,
            year,
            '{{ measure }}' as measure,
            {%- for side in ['', '_lower', '_upper'] %}
                {{ 1 if column == 'ex' else 1000 }} * {{ column }}{{ side }} as value{{ side }},
            {%- endfor %}
            caveat_codes as codes
        from forecasts
        where age = {{ 60 if measure == 'e60' else 0 }}
        union all by name
    {%- endfor %}
    select
        area as place,
        sex,
        year_to as year,
        measure,
        value,
        value_lower,
        value_upper,
        {{ codes_of('caveat') }} as codes
    from {{ ref('int_people_measures') }}
    where is_forecast
)

{{ front_rows('figures', 'measure, place, sex, year') }}
