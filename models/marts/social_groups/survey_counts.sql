select
    {{ table_key() }},
    cast((year_from + year_to) / 2 as double) as year,
    age,
    width,
    deaths,
    exposure,
    case when deaths_variance is not null then {{ effective('deaths') }} end as effective_deaths
from {{ ref('int_observed_tables') }}
where basis in ('counts', 'records') and too_thin is null
order by {{ table_key() }}, age
