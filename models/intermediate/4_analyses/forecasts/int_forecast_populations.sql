select
    series_id,
    {{ population_key() }},
    is_best,
    bool_or(role in {{ srs_roles() }}) as is_srs,
    arg_max(region_caveat, (year, year_from)) as region_caveat
from {{ ref('int_periods') }}
group by series_id, {{ population_key() }}, is_best
