select
    series_id,
    {{ population_key() }},
    arg_max(region_note, (year, year_from)) as region_note
from {{ ref('int_periods') }}
group by series_id, {{ population_key() }}
