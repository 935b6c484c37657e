select
    source,
    area,
    nullif(district, '') as district,
    sex,
    residence,
    year_from,
    year_to,
    age as mothers_age,
    women,
    born,
    dead,
    is_superseded
from {{ source('imports', 'children') }}
