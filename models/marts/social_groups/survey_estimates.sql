with

life_expectancy as (select * from {{ in_batch(ref('life_expectancy')) }}),

resampled as (
    select {{ table_key() }} from {{ ref('int_cluster_limits') }}
    where age = 0
),

tables as (
    select * from {{ ref('int_observed_tables') }}
    where basis = 'counts'
    union all by name
    select * from {{ in_batch(ref('int_record_tables')) }}
),

sizes as (
    select
        {{ table_key() }},
        basis,
        too_thin,
        {{ exact_sum(effective('deaths')) }} as effective_deaths,
        max(origin) filter (where age = 0) as under_five_from
    from tables
    group by {{ table_key() }}, basis, too_thin
)

select
    {{ table_key() }},
    cast((year_from + year_to) / 2 as double) as year,
    sizes.basis,
    life_expectancy.e0,
    life_expectancy.e0_lower,
    life_expectancy.e0_upper,
    case
        when resampled.source is not null then 'clusters'
        when sizes.too_thin is null then 'counts'
    end as limits_from,
    sizes.under_five_from,
    sizes.effective_deaths,
    sizes.too_thin is not null as is_suppressed,
    sizes.too_thin as reason,
    {{ date_of('(year_from + year_to) / 2') }} as date
from sizes
left join life_expectancy using ({{ table_key() }})
left join resampled using ({{ table_key() }})
order by {{ table_key() }}
