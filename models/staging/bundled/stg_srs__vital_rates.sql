with

rates as (
    select
        * exclude (pooled_from, deaths_per_1000_births),
        pooled_from as year_from,
        'imr' as item,
        deaths_per_1000_births as per_1000,
        'seeds/srs/srs_infant_mortality.csv' as file
    from {{ ref('srs_infant_mortality') }}
    union all by name
    select
        'India' as area,
        year,
        unnest(['total', 'rural', 'urban']) as residence,
        'total' as sex,
        year as year_from,
        'imr' as item,
        unnest([total, rural, urban]) as per_1000,
        'seeds/srs/srs_infant_mortality_india.csv' as file
    from {{ ref('srs_infant_mortality_india') }}
    union all by name
    select
        * exclude (pooled_from, measure, deaths_per_1000_births),
        pooled_from as year_from,
        if(measure = 'neonatal', 'nmr', 'u5mr') as item,
        deaths_per_1000_births as per_1000,
        'seeds/srs/srs_child_mortality.csv' as file
    from {{ ref('srs_child_mortality') }}
    union all by name
    select
        * exclude (deaths_per_1000),
        year as year_from,
        'crude_death_rate' as item,
        deaths_per_1000 as per_1000,
        'seeds/srs/srs_crude_death_rates.csv' as file
    from {{ ref('srs_crude_death_rates') }}
    union all by name
    select
        * exclude (births_per_1000),
        'total' as sex,
        year as year_from,
        'crude_birth_rate' as item,
        births_per_1000 as per_1000,
        'seeds/srs/srs_birth_rates.csv' as file
    from {{ ref('srs_birth_rates') }}
)

select
    {{ bundled("'srs_bulletin'") }} as source,
    area,
    sex,
    residence,
    year_from,
    year as year_to,
    item,
    round(per_1000 / 1000, 12) as value,
    file
from rates
