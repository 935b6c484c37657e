with

series as (
    select * from {{ ref('int_baseline_series') }}
    where not is_shock and value is not null
),

points as (
    select
        figures.figure_id,
        figures.pool_id,
        figures.lends_scatter,
        figures.series_id,
        figures.measure,
        figures.is_registered,
        figures.area,
        figures.origin,
        figures.year as target,
        figures.least_scatter,
        series.year,
        series.value,
        series.table_id
    from {{ ref('int_baseline_figures') }} as figures
    inner join series
        on
            figures.series_id = series.series_id
            and figures.footing = series.footing
            and figures.origin - series.year between 0 and 4
    -- The trials show that a line holds this far. SRS's rate has stayed above it since 2022.
    where figures.year - figures.origin <= 2 and figures.value is not null
),

srs_points as (
    select distinct
        area,
        origin,
        year,
        value
    from points
    where not is_registered
),

srs_slopes as (
    select
        area,
        origin,
        round(regr_slope(value, year), 9) as slope
    from srs_points
    group by area, origin
)

select
    points.*,
    -- Whatever registered deaths rose by beyond SRS's trend was a growth in completeness.
    case
        when points.is_registered then coalesce(srs_slopes.slope, 0)
        when points.measure = 'deaths' then 0
    end as steady_slope
from points
left join srs_slopes on points.area = srs_slopes.area and points.origin = srs_slopes.origin
order by points.figure_id, points.year
