with

series as (select * from {{ ref('int_forecast_series') }}),

-- The start of a forecast is a mean of the last years' rates.
recent_breaks as (
    select
        series.series_id,
        {{ caveat('starts_after_shift', 'max(breaks.year)') }} as caveat
    from series
    inner join {{ ref('int_breaks') }} as breaks
        on
            series.source = breaks.source
            and breaks.year between series.last_year - 4 and series.last_year
    group by series.series_id
),

populations as (
    select
        {{ population_key() }},
        series_id,
        concat_ws(chr(10), series.region_caveat, series.caveat, recent_breaks.caveat) as note
    from series
    left join recent_breaks using (series_id)
),

published as (
    select * from {{ ref('int_forecast_life_tables') }}
    where
        origin is null
        and not (method = 'pooled' and series_id in {{ withheld_from('forecasts') }})
)

select * from ({{ forecast_rows('published', 'populations') }}) as finished
