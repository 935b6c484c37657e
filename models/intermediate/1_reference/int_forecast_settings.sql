with

known as (select list(method order by rowid) as methods from {{ ref('forecast_methods') }})

select
    {{ listed_choices_var('forecast_methods', 'known.methods') }} as methods,
    {{ numbers_var('shock_years') }} as shock_years,
    {{ whole_number_var('forecast_to', 1900) }} as forecast_to,
    {{ whole_number_var('longest_forecast', 1) }} as longest_forecast,
    {{ whole_number_var('backtest_origins', 0) }} as backtest_origins
from known
