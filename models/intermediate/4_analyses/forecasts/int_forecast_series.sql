with

fits as (
    select
        series_id,
        count(kt) > 0 as is_fitted,
        min(periods) as periods,
        min(follows) as follows,
        min(year) as first_year,
        max(year) as last_year,
        min(drift) as drift,
        min(note) as note
    from {{ ref('lee_carter_fits') }}
    group by series_id
),

histories as (
    select
        series_id,
        max(year_to) as data_to,
        arg_max(coalesce(table_source, source), year) as rates_source,
        {{ caveat('pace_from_earlier', 'min(earlier_from)') }} as caveat
    from {{ ref('int_forecast_history') }}
    group by series_id
)

select
    populations.* exclude (is_srs),  -- noqa: RF02
    whole.is_fitted is true as is_forecast,
    coalesce(whole.periods, 0) as periods,
    fits.follows,
    whole.first_year,
    whole.last_year,
    if(populations.is_best, null, fits.drift) as drift,
    histories.data_to,
    histories.rates_source,
    concat_ws(
        chr(10),
        case
            when fits.series_id is not null then fits.note
            when populations.is_best then {{ caveat('no_annual_rates') }}
            else {{ caveat('no_rates_by_age') }}
        end,
        histories.caveat,
        {{ caveat_if('populations.is_best and is_forecast', 'outlook') }},
        {{ caveat_if(
            "populations.is_srs and not populations.is_best and is_forecast"
            " and populations.dimension = 'all' and populations.residence = 'total'",
            'quote_the_outlook'
        ) }}
    ) as caveat
from {{ ref('int_forecast_populations') }} as populations
left join fits on populations.series_id = fits.series_id
left join fits as whole on coalesce(fits.follows, fits.series_id) = whole.series_id
left join histories on whole.series_id = histories.series_id
