with

observed as (
    select
        area,
        year,
        e0 as observed_e0
    from {{ ref('life_expectancy') }}
    where
        source in {{ bundled_with_role('official_rates') }}
        and dimension = 'all' and year_from = year_to
),

ahead as (
    select
        area,
        year,
        ex as forecast_e0,
        ex_lower as forecast_lower,
        ex_upper as forecast_upper,
        caveat,
        caveat_codes,
        caveat_warnings
    from {{ ref('forecasts') }}
    where
        source in {{ bundled_with_role('official_rates') }}
        and dimension = 'all' and age = 0 and is_default
)

select
    area,
    cast(year as integer) as year,
    {{ date_of('year') }} as date,
    observed.observed_e0,
    ahead.forecast_e0,
    ahead.forecast_lower,
    ahead.forecast_upper,
    ahead.caveat,
    ahead.caveat_codes,
    ahead.caveat_warnings
from observed
full join ahead using (area, year)
order by area, year
