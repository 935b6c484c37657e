select * from {{ ref('int_computed_life_tables') }}
union all by name
select * from {{ ref('int_best_tables') }}
