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
            series.rates_source = breaks.source
            and breaks.year between series.last_year - 4 and series.last_year
    group by series.series_id
)

select
    {{ population_key() }},
    series_id,
    series.is_withheld,
    concat_ws(
        chr(10),
        {{ later_official_figure('series', ref('int_official_e0')) }},
        series.region_caveat,
        series.caveat,
        recent_breaks.caveat
    ) as note
from series
left join recent_breaks using (series_id)
