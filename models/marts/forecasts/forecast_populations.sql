select
    {{ population_key() }},
    is_forecast,
    periods,
    first_year,
    last_year,
    drift,
    {{ caveat_text('own_note') }} as note,
    is_withheld
from {{ ref('int_forecast_notes') }}
order by {{ population_key() }}
