with

measured as (
    select
        series_id,
        origin,
        year,
        unnest(['e0', 'imr', 'u5mr']) as measure,
        unnest([ex, if(width = 1, qx, null), q5]) as forecast,
        unnest([ex_lower, qx_lower, q5_lower]) as forecast_lower,
        unnest([ex_upper, qx_upper, q5_upper]) as forecast_upper
    from {{ ref('int_forecast_life_tables') }}
    where method = 'pooled' and age = 0
),

-- How many standard errors the forecast is on the right side of the goal, on the log scale.
distances as (
    select
        measured.*,
        targets.target,
        targets.goal,
        ln(measured.forecast / targets.goal) as above,
        if(measure = 'e0', 1, -1) * {{ z95() }} * above / nullif(abs(ln(
            if(above > 0, measured.forecast_lower, measured.forecast_upper) / measured.forecast
        )), 0) as z
    from measured
    inner join {{ ref('official_targets') }} as targets using (measure)
    where measured.forecast_lower > 0 and measured.forecast is not null
)

select
    * exclude (above, z),
    -- No forecast is good enough to call a chance smaller than one in a hundred.
    least(greatest(1 - {{ normal_tail('z') }}, 0.01), 0.99) as probability
from distances
where z is not null
