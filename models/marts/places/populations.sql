select
    {{ table_key() }},
    cast((year_from + year_to) / 2 as double) as year,
    age,
    width,
    population
from {{ ref('stg_imports__populations') }}
where not is_superseded
order by {{ table_key() }}, age
