select
    {{ bundled("'ahs_2012_13'") }} as source,
    state,
    district,
    'total' as sex,
    'total' as residence,
    year_from,
    year_to,
    round(imr / 1000, 12) as q0,
    round(u5mr / 1000, 12) as q5,
    'seeds/ahs/ahs_district_mortality.csv' as file
from {{ ref('ahs_district_mortality') }}
