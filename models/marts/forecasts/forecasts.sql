with

series as (select * from {{ ref('forecast_populations') }}),

-- The start of a forecast is a mean of the last years' rates.
recent_breaks as (
    select
        {{ population_key('series') }},
        printf(
            'It starts from rates that shifted in most areas in %d.', max(breaks.year)
        ) as break_note
    from series
    inner join {{ ref('int_breaks') }} as breaks
        on
            series.source = breaks.source
            and breaks.year between series.last_year - 4 and series.last_year
    group by {{ population_key('series') }}
),

populations as (
    select
        {{ population_key() }},
        numbered.series_id,
        nullif(concat_ws(' ', numbered.region_note, series.note, recent_breaks.break_note), '')
            as note
    from {{ ref('int_forecast_populations') }} as numbered
    inner join series using ({{ population_key() }})
    left join recent_breaks using ({{ population_key() }})
),

published as (
    select * from {{ ref('int_forecast_life_tables') }}
    where
        origin is null
        and not (method = 'pooled' and series_id in {{ withheld_from('forecasts') }})
)

select * from ({{ forecast_rows('published', 'populations') }}) as finished
