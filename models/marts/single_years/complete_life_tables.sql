select * exclude (table_id)
from {{ ref('int_complete_life_tables') }}
where table_id not in {{ withheld_from('complete_life_tables') }}
order by table_id, age
