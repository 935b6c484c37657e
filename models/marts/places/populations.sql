select
    {{ table_key() }},
    cast((year_from + year_to) / 2 as double) as year,
    age,
    width,
    population,
    {{ date_of('(year_from + year_to) / 2') }} as date
from {{ ref('stg_imports__populations') }}
where not is_superseded
order by {{ table_key() }}, age
