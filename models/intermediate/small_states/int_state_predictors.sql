with

official as (
    select * from {{ ref('int_published_e0') }}
    where sex = 'total' and residence = 'total'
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
        where rates.source = {{ bundled("'srs_bulletin'") }}
        and rates.year_from >= period.year_from and rates.year_to <= period.year_to
    ) as srs_imr,
    -- Both rounds, since one finds only a handful of deaths in a small state, or none.
    avg(rates.u5mr order by rates.year_to) as nfhs_u5mr
from {{ ref('areas') }} as areas
cross join period
left join official on areas.area = official.area
left join rates on areas.area = rates.area
where areas.kind in ('state', 'union territory')
group by areas.area, period.year_from, period.year_to, official.e0
order by areas.area
