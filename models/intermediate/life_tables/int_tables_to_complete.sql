with

official as (
    select * from {{ ref('int_srs_tables') }}
    where official_e0 is not null
)

select
    dense_rank() over (order by {{ table_key('tables') }}) as table_id,
    tables.*
from {{ ref('life_tables') }} as tables
left join official using ({{ table_key() }})
where
    official.official_e0 is not null
    or {{ choice_var('complete_tables', ['official', 'all']) }} = 'all'
