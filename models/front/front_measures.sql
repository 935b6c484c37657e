select
    measure,
    name,
    unit,
    description,
    is_higher_better,
    rounded_to
from {{ ref('measure_list') }}
