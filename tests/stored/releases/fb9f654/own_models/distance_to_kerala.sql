with

latest as (
    select * from {{ ref('life_expectancy') }}
    where source = 'srs' and dimension = 'all' and is_smoothed
    qualify year = max(year) over ()
)

select
    area,
    e0,
    max(e0) filter (where area = 'Kerala') over () - e0 as years_behind
from latest
