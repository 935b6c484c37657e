select
    code,
    severity,
    text,
    headline,
    rank,
    advice,
    is_general,
    concerns
from {{ ref('caveats') }}
order by code
