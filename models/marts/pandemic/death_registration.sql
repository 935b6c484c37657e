with

checked as (
    select * from {{ ref('int_death_registration') }}
    where {{ gate_is_open() }}
)

{{ worded('checked', 'area, year') }}
