select
    area,
    sex,
    residence,
    cast(year_from as integer) as year_from,
    cast(year_to as integer) as year_to,
    official_e0,
    e0 as predicted_e0,
    e0_lower as predicted_lower,
    e0_upper as predicted_upper,
    e0 - official_e0 as error,
    official_e0 between e0_lower and e0_upper as is_covered
from {{ ref('small_state_fits') }}
where official_e0 is not null
order by area, sex, residence
