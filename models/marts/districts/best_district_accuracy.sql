with

-- Where the survey went, each state is foretold by the fit without it.
residuals as (
    select
        cases.*,
        cases.mortality - fits.slope * cases.schooling as unexplained,
        if(cases.is_ahs or cases.surveyed is null, 0, fits.borne_out) as kept,
        unexplained - kept * coalesce(cases.surveyed - fits.slope * cases.schooling, 0) as error,
        fits.unexplained_variance,
        fits.slope_error
    from {{ ref('int_district_cases') }} as cases
    inner join {{ ref('district_schooling_fits') }} as fits
        on if(cases.surveyed is null, null, cases.state) is not distinct from fits.left_out
),

errors as (
    select
        *,
        avg(unexplained ** 2) filter (where is_ahs) over (
            partition by state order by is_ahs, place
            rows between unbounded preceding and unbounded following exclude current row
        ) as variance_of_the_rest,
        greatest(unexplained_variance, variance_of_the_rest) * (1 - kept ** 2)
        + (slope_error * schooling) ** 2 as variance
    from residuals
)

select
    case
        when is_ahs then 'AHS districts'
        when surveyed is null then 'SRS divisions'
        else 'SRS divisions in AHS states'
    end as test,
    state,
    cast(count(*) as integer) as n,
    sqrt(avg(error * error order by place)) as model_error,
    sqrt(avg(mortality * mortality order by place)) as state_level_error,
    avg(cast(abs(error) <= {{ z95() }} * sqrt(variance) as integer)) as coverage,
    sqrt(avg(unexplained * unexplained order by place)) as schooling_error
from errors
group by test, state
order by test, state
