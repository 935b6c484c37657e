select
    state,
    year,
    age,
    rate_per_1000 / 1000 as mx
from {{ ref('death_rates') }}
