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
),

every_source as (
    select
        * replace (coalesce(residence, 'total') as residence),
        'all' as dimension,
        'all' as subgroup,
        false as is_superseded,
        false as is_imported
    from seeds
    union all by name
    select
        *,
        'total' as residence,
        false as is_superseded,
        false as is_imported
    from {{ ref('int_derived_rates') }}
    union all by name
    select
        * exclude (evidence, completeness, adjustment, has_own_table),
        true as is_imported
    from {{ ref('stg_imports__mortality') }}
    where has_own_table
    union all by name
    select
        * exclude (too_thin, origin),
        'survey records' as file,
        'survey' as role,
        false as is_superseded,
        true as is_imported
    from {{ ref('int_record_tables') }}
    where too_thin is null
),

named as (
    select
        every_source.* exclude (area, role),  -- noqa: RF02
        coalesce(every_source.role, citations.role) as role,
        coalesce(area_names.area, every_source.area) as area,
        -- A user may bring any area. In a seed, an unknown one is a slip.
        every_source.is_imported or area_names.area is not null as is_known_area,
        case
            when every_source.dimension = 'model_level' then 'model'
            else coalesce(citations.life_tables, 'computed')
        end as purpose
    from every_source
    left join area_names on {{ name_key('every_source.area') }} = area_names.name_key
    left join citations on every_source.source = citations.source
)

select
    dense_rank() over (order by {{ table_key() }}, position) as table_id,
    *
from named
