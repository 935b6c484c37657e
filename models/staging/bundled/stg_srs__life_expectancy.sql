{%- for seed, source, item in [
    ('srs_life_expectancy', "'srs_published'", 'e0'),
    ('srs_life_expectancy_states', "'srs_published'", 'e0'),
    ('srs_life_expectancy_2016_20', bundled("'srs_2016_20'"), 'e0'),
    ('srs_life_expectancy_history', bundled("'srs_history'"), 'e0'),
    ('srs_e60', bundled("'srs_history'"), 'e60'),
] %}
    select
        * exclude ({{ item }}),
        {{ source }} as source,
        '{{ item }}' as item,
        {{ item }} as ex,
        'seeds/srs/{{ seed }}.csv' as file
    from {{ ref(seed) }}
    {{ 'union all by name' if not loop.last }}
{%- endfor %}
