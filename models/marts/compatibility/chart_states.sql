select
    area,
    areas.iso_code,
    trends.* exclude (area, year, date, is_latest)  -- noqa: RF02
from {{ ref('chart_trends') }} as trends
inner join {{ ref('area_facts') }} as areas using (area)
where trends.is_latest and areas.kind in ('state', 'union territory')
order by area
