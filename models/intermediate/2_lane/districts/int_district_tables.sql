with

areas as (select * from {{ ref('areas') }}),

area_names as (select * from {{ ref('int_area_names') }}),

srs_tables as (select * from {{ ref('int_srs_tables') }}),

-- Recalled deaths are too noisy to anchor on, and NFHS-4's at ages 1-9 are known to be wrong.
registered as (
    select * from {{ ref('int_life_expectancy') }}
    where source not in (
        select inputs.source from {{ ref('int_life_table_inputs') }} as inputs
        where inputs.basis is not null
    )
),

every_table as (
    select
        source,
        area,
        sex,
        residence,
        year_from,
        year_to,
        registered.q0,
        registered.q5,
        registered.e0,
        registered.e1,
        srs_tables.is_bundled is not null as is_srs,
        srs_tables.is_bundled is true as is_bundled,
        (srs_tables.role = 'official') is true as is_official,
        srs_tables.priority
    from registered
    left join srs_tables using ({{ table_key() }})
    where subgroup = 'all' and registered.q0 is not null and year_from is not null
    -- A single year's q0 is noisy, so it serves only where its source has nothing longer.
    qualify
        year_to - year_from >= 2
        or max(year_to - year_from) over (partition by source, area, sex, residence) < 2
    union all by name
    select
        'sarma2014' as source,
        area_names.area,
        'total' as sex,
        'total' as residence,
        states.year_from,
        states.year_to,
        states.q0,
        null as q5,
        states.e0,
        null as e1,
        true as is_srs,
        true as is_bundled,
        false as is_official
    from {{ ref('sarma2014_states') }} as states
    inner join area_names on {{ name_key('states.area') }} = area_names.name_key
)

select
    every_table.*,
    areas.region,
    coalesce(areas.kind in ('state', 'union territory'), false) as is_state,
    -- The official tables for all persons are in two sources, and must not be fitted on twice.
    every_table.is_bundled and every_table.is_official and every_table.priority > min(
        every_table.priority
    ) over (
        partition by
            area, every_table.sex, every_table.residence, every_table.year_from, every_table.year_to
    ) as is_repeat,
    (
        select max(official.year_from) from {{ ref('int_bundled_mortality') }} as official
        where official.role = 'official'
    ) as test_from
from every_table
left join areas using (area)
