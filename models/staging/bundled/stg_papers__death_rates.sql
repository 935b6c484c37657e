select
    'yadav2012' as source,
    area,
    sex,
    year as year_from,
    year as year_to,
    age,
    width,
    round(observed_per_1000 / 1000, 12) as mx,
    'seeds/papers/yadav2012_death_rates.csv' as file
from {{ ref('yadav2012_death_rates') }}

union all

select
    'kumari2020' as source,
    'India' as area,
    'total' as sex,
    2011 as year_from,
    2015 as year_to,
    age,
    width,
    srs_mx as mx,
    'seeds/papers/kumari2020_india.csv' as file
from {{ ref('kumari2020_india') }}
