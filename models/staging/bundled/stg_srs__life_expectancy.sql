{%- for seed, source in [
    ('srs_life_expectancy', "'srs_published'"),
    ('srs_life_expectancy_states', "'srs_published'"),
    ('srs_life_expectancy_2016_20', bundled("'srs_2016_20'")),
] %}
    select
        {{ source }} as source,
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
