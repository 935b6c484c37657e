with

judged as (
    select
        *,
        series_id in {{ withheld_from('forecasts') }} as is_withheld
    from {{ ref('int_forecast_series') }}
),

series as (
    select
        *,
        concat_ws(chr(10), caveat, {{ caveat_if('is_withheld', 'forecast_withheld') }}) as own_note
    from judged
),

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
),

periods as (
    select * from {{ ref('int_forecast_history') }}
    where age = 0
),

fitted_years as (
    select distinct
        series_id,
        year
    from {{ ref('lee_carter_fits') }}
),

-- A sex that is split from both rests on their tables, and on its own last one.
used as (
    select
        series.series_id as forecast_id,
        periods.*
    from series
    inner join fitted_years on coalesce(series.follows, series.series_id) = fitted_years.series_id
    inner join periods
        on fitted_years.series_id = periods.series_id and fitted_years.year = periods.year
    union all
    select
        series.series_id as forecast_id,
        periods.*
    from series
    inner join periods using (series_id)
    where series.follows is not null
    qualify periods.year = max(periods.year) over (partition by series.series_id)
),

tables as (
    select
        used.forecast_id as series_id,
        used.year,
        figures.caveat
    from used
    inner join {{ ref('int_life_expectancy') }} as figures
        using (area, sex, residence, dimension, subgroup, year_from, year_to)
    where figures.source = coalesce(used.table_source, used.source)
),

doubts as ({{ carried_caveats('tables', 'series_id') }})

select
    series.*,
    concat_ws(
        chr(10),
        {{ later_official_figure('series', ref('int_official_e0')) }},
        if(series.is_best and series.is_forecast, {{ register_doubt('series') }}, null),
        series.region_caveat,
        series.own_note,
        recent_breaks.caveat,
        doubts.caveat
    ) as note
from series
left join recent_breaks using (series_id)
left join doubts using (series_id)
