with

area_names as (select * from {{ ref('int_area_names') }}),

citations as (select * from {{ ref('stg_lookups__citations') }}),

seeds as (
    select * from {{ ref('stg_srs__death_rates') }}
    union all by name
    select * from {{ ref('stg_nfhs__death_rates') }}
    union all by name
    select * from {{ ref('stg_papers__death_rates') }}
    union all by name
    select * from {{ ref('stg_srs__life_tables') }}
    union all by name
    select * from {{ ref('int_derived_rates') }}
)

select
    seeds.* replace (  -- noqa: RF02
        coalesce(area_names.area, seeds.area) as area,
        coalesce(seeds.residence, 'total') as residence,
        coalesce(seeds.dimension, 'all') as dimension,
        coalesce(seeds.subgroup, 'all') as subgroup
    ),
    citations.role,
    coalesce(citations.life_tables, 'computed') as purpose,
    area_names.area is not null as is_known_area
from seeds
left join area_names on {{ name_key('seeds.area') }} = area_names.name_key
left join citations on seeds.source = citations.source
