select
    source,
    measure,
    year - origin as years_ahead,
    count(*) as trials,
    avg(cast(is_within_noise as integer)) as coverage,
    median(if(measure = 'deaths', (baseline_high - baseline_low) / baseline, 2 * margin)) as width
from {{ ref('int_departures') }}
where is_trial and baseline is not null
group by source, measure, years_ahead
order by source, measure, years_ahead
