with

states as (
    select * from {{ ref('int_official_e0') }}
    where is_bundled and sex = 'total' and residence = 'total' and area != 'India'
    -- A period for which only a few states are in yet cannot bear a line.
    qualify count(*) over (partition by year_from, year_to) >= 15
),

official as (
    select * from states
    qualify year_to = max(year_to) over ()
),

period as (
    select distinct
        year_from,
        year_to
    from official
),

rates as (
    select * from {{ ref('vital_rates') }}
    where sex = 'total' and residence = 'total'
)

select
    areas.area,
    period.year_from,
    period.year_to,
    official.e0 as official_e0,
    avg(rates.imr order by rates.year_to) filter (
        where rates.source in {{ bundled_with_role('vital_rates') }}
        and rates.year_from >= period.year_from and rates.year_to <= period.year_to
    ) as srs_imr,
    -- Both rounds, since one finds only a handful of deaths in a small state, or none.
    avg(rates.u5mr order by rates.year_to)
    filter (where rates.source in {{ bundled_with_role('survey') }}) as nfhs_u5mr
from {{ ref('areas') }} as areas
cross join period
left join official on areas.area = official.area
left join rates on areas.area = rates.area
where areas.kind in ('state', 'union territory')
group by areas.area, period.year_from, period.year_to, official.e0
order by areas.area
