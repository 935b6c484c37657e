select
    {{ table_key() }},
    age,
    width,
    exposure as population,
    is_superseded
from {{ source('imports', 'populations') }}
