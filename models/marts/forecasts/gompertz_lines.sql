{%- set from_age = whole_number_var('gompertz_from_age', 0) %}

with

points as (
    select
        *,
        age + width / 2 - {{ from_age }} as x,
        ln(mx) as y
    from {{ in_batch(ref('life_tables')) }}
    where age >= {{ from_age }} and width is not null and mx > 0
)

select
    {{ table_key() }},
    year,
    {{ from_age }} as from_age,
    cast(count(*) as integer) as age_groups,
    exp(regr_intercept(y, x order by age)) as starting_mx,
    regr_slope(y, x order by age) as slope,
    regr_r2(y, x order by age) as r_squared,
    {{ date_of('year') }} as date
from points
group by {{ table_key() }}, year
having count(*) >= 3
order by {{ table_key() }}
