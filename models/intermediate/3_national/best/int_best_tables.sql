select tables.* replace (-figures.figure_id as table_id)  -- noqa: RF02
from {{ ref('int_best_figures') }} as figures
inner join {{ ref('int_computed_life_tables') }} as tables on figures.table_id = tables.table_id

union all by name

select * from {{ ref('int_stand_in_tables') }}
