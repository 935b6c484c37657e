select
    test,
    source,
    method,
    is_default,
    cast(count(*) as integer) as n,
    avg(abs(e0 - observed_e0) order by e0, observed_e0, e0_upper) as mean_absolute_error,
    max(abs(e0 - observed_e0)) as largest_error,
    avg(e0 - observed_e0 order by e0, observed_e0, e0_upper) as bias,
    avg(cast(observed_e0 between e0_lower and e0_upper as integer)) as coverage,
    avg(e0_upper - e0_lower order by e0, observed_e0, e0_upper) as mean_width
from {{ ref('int_district_trials') }}
where e0 is not null
group by test, source, method, is_default
order by test, source, method
