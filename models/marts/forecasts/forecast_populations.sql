select
    {{ population_key('populations') }},
    count(fits.kt) > 0 as is_forecast,
    coalesce(min(fits.periods), 0) as periods,
    min(fits.year) as first_year,
    max(fits.year) as last_year,
    min(fits.drift) as drift,
    nullif(concat_ws(
        ' ',
        if(count(fits.series_id) = 0, 'The source gives no rates by age.', min(fits.note)),
        if(
            populations.series_id in {{ withheld_from('forecasts') }},
            'The default forecast is withheld: see marts.data_quality.',
            null
        )
    ), '') as note
from {{ ref('int_forecast_populations') }} as populations
left join {{ ref('lee_carter_fits') }} as fits on populations.series_id = fits.series_id
group by populations.series_id, {{ population_key('populations') }}
order by {{ population_key('populations') }}
