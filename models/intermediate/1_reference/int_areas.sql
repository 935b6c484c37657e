with

latest as (
    select * from {{ ref('int_indicators') }}
    where item = 'population'
    qualify year_to = max(year_to) over ()
)

select
    areas.area,
    areas.kind,
    areas.region,
    areas.iso_code,
    cast(latest.value as bigint) as population,
    latest.year_to as population_year
from {{ ref('areas') }} as areas
left join latest on areas.area = latest.area
