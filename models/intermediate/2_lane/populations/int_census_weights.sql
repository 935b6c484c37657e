with

areas as (
    select * from {{ ref('areas') }}
    where region is not null
),

changes as (
    select * from {{ ref('boundary_changes') }}
    where part is not null
),

counted as (
    select
        populations.source as census,
        populations.is_bundled,
        populations.year_from as census_year,
        populations.area,
        areas.region,
        populations.sex,
        populations.residence,
        populations.age,
        populations.width,
        populations.population
    from {{ ref('int_populations') }} as populations
    inner join areas on populations.area = areas.area
    where populations.dimension = 'all'
),

-- A state that was divided after the census is divided here too, alike at every age.
divided as (
    select
        counted.*,
        changes.part,
        changes.part_share,
        changes.last_year
    from counted
    left join changes
        on
            counted.area = changes.area
            and counted.census_year <= changes.last_year
            and not exists (
                select 1 from counted as own
                where own.census = counted.census and own.area = changes.part
            )
)

select
    census,
    is_bundled,
    census_year,
    region,
    sex,
    residence,
    age,
    width,
    area,
    population * (1 - coalesce(part_share, 0)) as population,
    null as parent,
    null as parent_until
from divided

union all

select
    census,
    is_bundled,
    census_year,
    region,
    sex,
    residence,
    age,
    width,
    part as area,
    population * part_share as population,
    area as parent,
    last_year as parent_until
from divided
where part is not null
