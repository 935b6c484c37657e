with

by_age as (
    select * from {{ ref('int_cause_rows') }}
    where age is not null
)

select * from ({{ cause_shares('by_age', flag_var('spread_ill_defined')) }}) as shares
