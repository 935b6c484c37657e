with

figures as (
    select
        area,
        sex,
        year,
        'registered_deaths' as item,
        registered_deaths as value,
        'seeds/crs/crs_registered_deaths.csv' as file
    from {{ ref('crs_registered_deaths') }}
    union all
    select
        area,
        'total' as sex,
        year,
        'registration_level' as item,
        round(level_pct / 100, 12) as value,
        'seeds/crs/crs_registration_level.csv' as file
    from {{ ref('crs_registration_level') }}
)

select
    {{ bundled("'crs'") }} as source,
    area,
    sex,
    'total' as residence,
    year as year_from,
    year as year_to,
    item,
    value,
    file
from figures
