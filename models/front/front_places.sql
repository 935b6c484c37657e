-- noqa: disable=AM07
with

areas as (
    select * from {{ ref('areas') }}
    where kind != 'former union territory'
),

aliases as (
    select
        area,
        string_agg(alias, ', ' order by alias) as other_names
    from {{ ref('area_aliases') }}
    group by area
)

select
    area as place,
    if(areas.kind = 'country', 'india', 'state') as kind,
    if(areas.kind = 'country', null, area) as state,
    cast(null as varchar) as district,
    areas.iso_code as code,
    aliases.other_names
from areas
left join aliases using (area)

union all

select
    {{ district_place() }} as place,
    'district' as kind,
    state,
    district,
    cast(lgd_code as varchar) as code,
    other_names
from {{ ref('int_districts') }}

union all by name

select distinct
    {{ un_place() }} as place,
    'country' as kind
from {{ ref('un_life_expectancy') }}
order by state nulls last, district nulls first, place
