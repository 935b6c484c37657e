with

all_persons as (
    select
        *,
        'total' as sex,
        'total' as residence,
        'seeds/srs/srs_life_tables.csv' as file
    from {{ ref('srs_life_tables') }}
),

every_table as (
    select
        *,
        unnest(['srs_published', {{ bundled("'srs_life_tables'") }}]) as source
    from all_persons
    union all by name
    select
        *,
        {{ bundled("'srs_life_tables'") }} as source,
        'seeds/srs/srs_life_tables_by_sex_residence.csv' as file
    from {{ ref('srs_life_tables_by_sex_residence') }}
)

select
    source,
    area,
    sex,
    residence,
    year_from,
    year_to,
    age,
    width,
    -- Kept apart, so that the table is rebuilt from lx and its deaths match the printed lx.
    qx as published_qx,
    lx,
    person_years,
    ex,
    file
from every_table
