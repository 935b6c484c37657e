with

latest as (
    select * from {{ ref('jeevan', 'front_estimates') }}
    where measure = 'e0' and is_latest and sex = 'total' and residence = 'total'
)

select
    states.place,
    states.period,
    india.value - states.value as years_behind,
    states.basis,
    states.warning
from latest as states
inner join latest as india on states.period = india.period and india.kind = 'india'
where states.kind = 'state'
