with

errors as (
    select
        cases.*,
        cases.mortality - fits.slope * cases.schooling as error,
        fits.unexplained_variance + power(fits.slope_error * cases.schooling, 2) as variance
    from {{ ref('int_district_cases') }} as cases
    inner join {{ ref('district_schooling_fits') }} as fits
        on if(cases.is_ahs, cases.state, null) is not distinct from fits.left_out
)

select
    if(is_ahs, 'AHS districts', 'SRS divisions') as test,
    state,
    cast(count(*) as integer) as n,
    sqrt(avg(error * error order by place)) as model_error,
    sqrt(avg(mortality * mortality order by place)) as state_level_error,
    avg(cast(abs(error) <= {{ z95() }} * sqrt(variance) as integer)) as coverage
from errors
group by test, state
order by test, state
