select
    {{ table_key('observed') }},
    observed.year,
    observed.age,
    coalesce(observed.reported_mx, observed.mx) as mx,
    exp(fits.ax + fits.bx * fits.kt) as fitted_mx
from {{ ref('lee_carter_fits') }} as fits
inner join {{ ref('int_forecast_history') }} as observed using (series_id, year, age)
where not observed.is_best
order by series_id, observed.year, observed.age
