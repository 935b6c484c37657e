select
    'srs' as source,
    area,
    'total' as sex,
    year as year_from,
    year as year_to,
    age,
    width,
    -- Rounded, so that 48.2 per 1,000 reads 0.0482 and not 0.048200000000000007.
    round(rate_per_1000 / 1000, 12) as mx,
    'seeds/srs/srs_death_rates.csv' as file
from {{ ref('srs_death_rates') }}
