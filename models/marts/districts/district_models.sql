with

fits as (
    select * from {{ ref('district_fits') }}
    where fold = 'all'
),

printed as (select * from {{ ref('int_sarma2014_equations') }})

select
    coalesce(fits.source, 'sarma2014') as source,
    coalesce(fits.area, printed.area) as area,
    coalesce(fits.sex, printed.sex) as sex,
    coalesce(fits.response, printed.response) as response,
    fits.intercept,
    fits.l1,
    fits.l1_squared,
    cast(fits.n as integer) as n,
    fits.r_squared,
    fits.standard_error,
    fits.q0_min,
    fits.q0_max,
    cast(fits.year_from as integer) as year_from,
    cast(fits.year_to as integer) as year_to,
    printed.intercept as printed_intercept,
    printed.l1 as printed_l1,
    printed.l1_squared as printed_l1_squared,
    printed.n as printed_n,
    printed.r_squared as printed_r_squared,
    printed.standard_error as printed_standard_error
from fits
full join printed
    on fits.area = printed.area and fits.sex = printed.sex and fits.response = printed.response
order by source, area, sex, response
