with

completed as ({{ completed_life_tables(ref('int_tables_to_complete'), ref('single_year_rates')) }})

select
    completed.*,
    abridged.table_id
from completed
inner join {{ ref('int_tables_to_complete') }} as abridged using ({{ table_key() }})
where abridged.width is null
