select
    {{ population_key() }},
    is_forecast,
    periods,
    first_year,
    last_year,
    drift,
    {{ caveat_text('caveat') }} as note,
    is_withheld
from {{ ref('int_forecast_series') }}
order by {{ population_key() }}
