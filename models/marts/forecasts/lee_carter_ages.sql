select distinct
    {{ population_key('populations') }},
    fits.age,
    fits.ax,
    fits.bx
from {{ ref('lee_carter_fits') }} as fits
inner join {{ ref('int_forecast_populations') }} as populations using (series_id)
where fits.kt is not null and not populations.is_best
order by {{ population_key('populations') }}, fits.age
