with

periods as (select * from {{ ref('int_periods') }}),

fits as (select * from {{ ref('joinpoint_fits') }})

select
    {{ table_key('periods') }},
    periods.year,
    periods.e0,
    fits.fitted_from * power(1 + fits.apc / 100, periods.year - fits.year_from)
    * if(periods.year >= fits.step_year, fits.step_ratio, 1) as fitted_e0,
    fits.segment,
    fits.segment > 1 and periods.year = fits.year_from as is_joinpoint,
    {{ date_of('periods.year') }} as date
from periods
inner join fits
    on periods.series_id = fits.series_id and periods.year between fits.year_from and fits.year_to
where periods.is_in_own_series and fits.apc is not null
-- A joinpoint ends one segment and starts the next. It is listed with the next.
qualify fits.segment = max(fits.segment) over (partition by periods.series_id, periods.year)
order by periods.series_id, periods.year
