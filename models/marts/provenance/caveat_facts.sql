select
    code,
    severity,
    text
from {{ ref('caveats') }}
order by code
