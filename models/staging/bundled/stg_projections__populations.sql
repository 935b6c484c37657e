select
    {{ bundled("'population_projections'") }} as source,
    area,
    'total' as sex,
    'total' as residence,
    year as year_from,
    year as year_to,
    'population' as item,
    1000 * cast(population_000 as double) as value,
    'seeds/population/projected_populations.csv' as file
from {{ ref('projected_populations') }}
