select
    series_id,
    {{ population_key('populations') }},
    count(fits.kt) > 0 as is_forecast,
    coalesce(min(fits.periods), 0) as periods,
    min(fits.year) as first_year,
    max(fits.year) as last_year,
    min(fits.drift) as drift,
    series_id in {{ withheld_from('forecasts') }} as is_withheld,
    populations.region_caveat,
    concat_ws(
        chr(10),
        if(count(fits.periods) = 0, {{ caveat('no_rates_by_age') }}, min(fits.note)),
        {{ caveat_if('series_id in ' ~ withheld_from('forecasts'), 'forecast_withheld') }}
    ) as caveat
from {{ ref('int_forecast_populations') }} as populations
left join {{ ref('lee_carter_fits') }} as fits using (series_id)
group by series_id, {{ population_key('populations') }}, populations.region_caveat
