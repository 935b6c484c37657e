select
    source,
    area as state,
    district,
    sex,
    residence,
    year_from,
    year_to,
    q0,
    q0_lower,
    q0_upper,
    q5,
    q5_lower,
    q5_upper,
    file,
    is_superseded
from {{ source('imports', 'districts') }}
