select tables.*
from {{ ref('int_life_tables') }} as tables
left join {{ ref('int_srs_tables') }} as srs using (table_id)
where srs.role = 'official' or {{ choice_var('complete_tables', ['official', 'all']) }} = 'all'
