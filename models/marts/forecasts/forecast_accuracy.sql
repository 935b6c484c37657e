with

scored as (
    select
        observed.source,
        forecasts.series_id,
        forecasts.method,
        forecasts.origin,
        cast(round(forecasts.year - forecasts.origin) as integer) as horizon,
        forecasts.ex - observed.ex as error,
        observed.ex between forecasts.ex_lower and forecasts.ex_upper as is_covered,
        forecasts.ex_upper - forecasts.ex_lower as interval_width
    from {{ ref('int_forecast_life_tables') }} as forecasts
    inner join {{ ref('int_forecast_history') }} as observed using (series_id, year, age)
    where forecasts.origin is not null and age = 0
)

select
    source,
    method,
    horizon,
    cast(count(*) as integer) as forecasts,
    cast(count(distinct origin) as integer) as origins,
    avg(error order by series_id, origin) as mean_error,
    avg(abs(error) order by series_id, origin) as mean_absolute_error,
    avg(cast(is_covered as integer)) as coverage,
    avg(interval_width order by series_id, origin) as mean_width
from scored
group by source, method, horizon
order by source, method, horizon
