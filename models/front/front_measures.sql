select
    measure,
    name,
    unit,
    description,
    is_higher_better
from {{ ref('measure_list') }}
