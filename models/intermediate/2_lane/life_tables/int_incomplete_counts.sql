with

own_counts as (
    select
        *,
        dense_rank() over (order by {{ table_key() }}) as table_id
    from {{ in_batch(ref('int_closed_tables')) }}
    where deaths is not null and basis is null and coalesce(role, 'own') = 'own'
),

found as ({{ counts_that_look_incomplete('own_counts') }})

select
    {{ table_key('own_counts') }},
    age,
    found.caveat as incomplete_caveat,
    found.among_areas,
    found.level_error
from found
inner join own_counts using (table_id, age)
