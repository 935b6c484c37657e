with

area_names as (select * from {{ ref('int_area_names') }}),

equations as (select * from {{ ref('sarma2014_equations') }}),

states as (select * from {{ ref('sarma2014_states') }})

select
    equations.* exclude (area),  -- noqa: RF02
    coalesce(area_names.area, equations.area) as area,
    states.q0 as latest_q0
from equations
left join area_names on {{ name_key('equations.area') }} = area_names.name_key
left join states on equations.area = states.area
