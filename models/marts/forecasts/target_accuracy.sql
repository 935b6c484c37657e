with

observed as (
    select
        source,
        series_id,
        year,
        unnest(['e0', 'imr', 'u5mr']) as measure,
        unnest([
            max(ex) filter (where age = 0),
            1 - max(lx) filter (where age = 1) / 100000,
            1 - max(lx) filter (where age = 5) / 100000
        ]) as value
    from {{ ref('int_forecast_history') }}
    group by source, series_id, year
),

cases as (
    select
        observed.source,
        series_id,
        chances.probability,
        if(measure = 'e0', 1, -1) * (observed.value - chances.goal) >= -1e-9 as is_met,
        case
            when chances.probability > 0.8 then 'above 80%'
            when chances.probability < 0.2 then 'under 20%'
            else '20% to 80%'
        end as band
    from {{ ref('int_target_chances') }} as chances
    inner join observed using (series_id, year, measure)
    where chances.origin is not null and chances.probability is not null
)

select
    source,
    band,
    cast(count(*) as integer) as cases,
    cast(count(distinct series_id) as integer) as populations,
    avg(probability order by probability) as mean_probability,
    avg(cast(is_met as integer)) as share_met
from cases
group by source, band
order by source, band
