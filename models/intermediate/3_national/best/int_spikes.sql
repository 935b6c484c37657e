select
    {{ table_key() }},
    spike_caveat as caveat
from {{ ref('int_best_figures') }}
where spike_caveat is not null
