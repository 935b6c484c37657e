with

printed as (
    select * from {{ ref('int_cause_rows') }}
    where age is null
)

select * from (
    {{ causes_of_death(
        ref('int_cause_sets'), ref('int_cause_shares'), ref('int_causes_on_tables'), 'printed'
    ) }}
) as finished
