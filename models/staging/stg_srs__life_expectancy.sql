{%- for seed in ['srs_life_expectancy', 'srs_life_expectancy_states'] %}
    select
        'srs_published' as source,
        area,
        sex,
        residence,
        year_from,
        year_to,
        e0,
        'seeds/srs/{{ seed }}.csv' as file
    from {{ ref(seed) }}
    {{ 'union all' if not loop.last }}
{%- endfor %}
