with

points as (
    select * from {{ ref('chart_points') }}
    where
        chart = 'forecast' and is_default and variant_rank = 1 and sex = 'total'
        and series in ('Single years', 'Forecast')
)

select
    area,
    cast(x as integer) as year,
    {{ date_of('x') }} as date,
    if(basis = 'forecast', null, value) as observed_e0,
    if(basis = 'forecast', value, null) as forecast_e0,
    value_lower as forecast_lower,
    value_upper as forecast_upper,
    {{ passed_caveat() }}
from points
order by area, year
