with

margins as (
    select
        {{ table_key() }},
        age,
        {{ z95() }} * min(whole.ex_se) as from_counts,
        {{ jackknife_margin('replicates.ex - whole.ex') }} as margin
    from {{ ref('int_replicate_life_tables') }} as replicates
    inner join {{ ref('int_record_life_tables') }} as whole using ({{ table_key() }}, age)
    group by {{ table_key() }}, age
)

select
    {{ table_key() }},
    age,
    margin / from_counts as widening
from margins
where margin is not null
