select distinct
    state,
    district,
    concat(district, ' (' || state || ')') as area,
    lgd_code,
    is_respelt
from {{ ref('int_district_names') }}
order by state, district
