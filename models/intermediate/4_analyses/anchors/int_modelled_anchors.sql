select
    'all' as fold,
    source,
    area,
    sex,
    year_from,
    year_to,
    e0,
    q0,
    q5,
    true as is_srs,
    true as is_bundled,
    e0_se as level_error,
    {{ inherited('caveat') }} as caveat
from {{ ref('int_best_estimates') }}
where basis = 'modelled' and residence = 'total' and q0 is not null
