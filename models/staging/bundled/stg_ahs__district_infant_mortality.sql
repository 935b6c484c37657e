select
    source,
    state,
    district,
    year,
    paper_table,
    q0,
    'seeds/ahs/district_infant_mortality.csv' as file
from {{ ref('district_infant_mortality') }}
