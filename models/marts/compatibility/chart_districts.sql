select
    state,
    district,
    concat_ws('-', year_from, nullif(year_to, year_from)) as period,
    e0,
    e0_lower,
    e0_upper,
    source,
    caveat,
    caveat_codes,
    caveat_warnings
from {{ ref('district_life_expectancy') }}
where
    is_default and e0 is not null and district is not null
    and sex = 'total' and residence = 'total' and source = {{ bundled("'ahs_2012_13'") }}
order by state, district
