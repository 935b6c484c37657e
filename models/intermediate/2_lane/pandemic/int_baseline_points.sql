with

series as (
    select * from {{ ref('int_baseline_series') }}
    where not is_shock and value is not null
)

select
    figures.figure_id,
    figures.pool_id,
    figures.lends_scatter,
    figures.series_id,
    figures.is_registered is true as is_registered,
    figures.origin,
    figures.year as target,
    figures.least_scatter,
    series.year,
    series.value,
    series.table_id,
    -- Nothing says that the trend of SRS's death rate would have gone on.
    if(figures.measure = 'deaths' and not figures.is_registered, 0, null) as steady_slope
from {{ ref('int_baseline_figures') }} as figures
inner join series
    on
        figures.series_id = series.series_id
        and figures.footing = series.footing
        -- A register has the years after too. A trial hides two, as the pandemic did.
        and if(
            figures.is_registered,
            not (figures.is_trial and series.year - figures.origin between 1 and 2),
            figures.origin - series.year between 0 and 4
        )
-- The trials show that a baseline holds this far. SRS's rate has stayed above its line since 2022.
where figures.year - figures.origin <= 2 and figures.value is not null
order by figures.figure_id, series.year
