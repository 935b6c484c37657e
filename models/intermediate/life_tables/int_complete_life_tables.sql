with

completed as ({{ completed_life_tables(ref('int_tables_to_complete'), ref('single_year_rates')) }})

select
    *,
    dense_rank() over (order by {{ table_key() }}) as table_id
from completed
