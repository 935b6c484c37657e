select
    {{ table_key() }},
    cast((year_from + year_to) / 2 as double) as year,
    age,
    width,
    population,
    {{ date_of('(year_from + year_to) / 2') }} as date
from {{ ref('int_populations') }}
order by {{ table_key() }}, age
