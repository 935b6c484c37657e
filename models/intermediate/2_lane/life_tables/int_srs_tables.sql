select
    {{ table_key() }},
    tables.table_id,
    role,
    sources.is_bundled,
    sources.priority,
    if(role = 'official', tables.ex, null) as official_e0
from {{ ref('int_life_table_inputs') }} as tables
inner join {{ ref('int_sources') }} as sources using (source, role)
where tables.age = 0 and tables.dimension = 'all' and role in {{ srs_roles() }}
