with

counts as (
    select
        *,
        dense_rank() over (order by {{ table_key() }}) as table_id
    from {{ ref('int_closed_tables') }}
    where deaths is not null and basis is null and coalesce(role, 'own') = 'own'
)

select
    {{ table_key('counts') }},
    age,
    found.caveat as incomplete_caveat
from ({{ counts_that_look_incomplete('counts') }}) as found
inner join counts using (table_id, age)
