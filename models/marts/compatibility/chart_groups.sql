select
    dimension,
    subgroup,
    dimension || ': ' || subgroup as label,
    max(e0) filter (where sex = 'total') as e0,
    max(e0) filter (where sex = 'male') as e0_male,
    max(e0) filter (where sex = 'female') as e0_female,
    max(caveat) filter (where sex = 'total') as caveat,
    max(caveat_codes) filter (where sex = 'total') as caveat_codes,
    max(caveat_warnings) filter (where sex = 'total') as caveat_warnings
from {{ ref('life_expectancy') }}
where source = 'nfhs4_calibrated' and dimension != 'all'
group by dimension, subgroup
order by dimension, subgroup
