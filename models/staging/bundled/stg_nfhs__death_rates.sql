select
    'nfhs4' as source,
    area,
    'total' as sex,
    year_from,
    year_to,
    age,
    width,
    mx,
    'printed rates' as basis,
    'seeds/nfhs/nfhs4_death_rates.csv' as file
from {{ ref('nfhs4_death_rates') }}
