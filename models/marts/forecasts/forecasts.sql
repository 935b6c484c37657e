with

published as (
    select * from {{ ref('int_forecast_life_tables') }}
    where
        origin is null
        and not (method = 'pooled' and series_id in {{ withheld_from('forecasts') }})
)

select * from ({{ forecast_rows('published', ref('int_forecast_notes')) }}) as finished
