select
    series_id,
    {{ population_key() }},
    arg_max(region_caveat, (year, year_from)) as region_caveat
from {{ ref('int_periods') }}
where not is_best
group by series_id, {{ population_key() }}
