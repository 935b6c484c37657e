-- Dubey et al.'s condition is exact. An official table's ex is rounded, so its gap may be 0.1 out.
select crossovers.*
from {{ in_batch(ref('crossovers')) }} as crossovers
inner join {{ ref('life_expectancy') }} as tables using ({{ table_key() }})
where
    crossovers.crossed != (crossovers.q <= crossovers.threshold)
    and abs(crossovers.gap) > if(tables.method = 'published', 0.1 + 1e-9, 1e-9)
