select
    {{ table_key() }},
    ex as e0
from {{ ref('int_indicators') }}
where item = 'e0' and flag is null and {{ gate_is_open() }}
