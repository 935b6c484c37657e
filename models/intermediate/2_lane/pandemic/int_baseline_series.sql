with

registration as (select * from {{ ref('int_death_registration') }}),

ages as (
    select
        table_id,
        string_agg(age, ' ' order by age) as layout,
        bool_or(is_steadied) as is_steadied,
        arg_min(ex, age) as e0
    from {{ ref('int_steady_tables') }}
    group by table_id
),

deaths as (
    select
        {{ bundled("'srs_bulletin'") }} as source,
        area,
        year,
        population,
        expected_deaths as deaths,
        -- The rate is printed to 0.1 per 1,000. A state's sample has a few thousand deaths at most,
        -- so it is unsure by 2%, however smoothly five years happen to run.
        if(area = 'India', 0.0001 / sqrt(12) / crude_death_rate, 0.02) as least_scatter,
        false as is_registered
    from registration
    where crude_death_rate is not null
    union all by name
    select
        {{ bundled("'crs'") }} as source,
        area,
        year,
        population,
        registered_deaths as deaths,
        1 / sqrt(registered_deaths) as least_scatter,
        true as is_registered
    from registration
),

series as (
    select
        *,
        'deaths' as measure,
        'total' as sex,
        'total' as residence,
        'all' as dimension,
        'all' as subgroup,
        ln(deaths / population) as value,
        '' as footing,
        true as has_trials
    from {{ in_batch('deaths') }}
    union all by name
    select
        {{ population_key('periods') }},
        periods.year_from as year,
        periods.table_id,
        'e0' as measure,
        ages.e0 as value,
        periods.e0_se as least_scatter,
        concat(periods.major_boundary_note, ages.layout, ages.is_steadied) as footing,
        ages.is_steadied,
        periods.region_caveat,
        periods.source in {{ bundled_with_role('official_rates') }} and periods.dimension = 'all'
            as has_trials
    from {{ ref('int_source_periods') }} as periods
    inner join ages on periods.table_id = ages.table_id
    where periods.year_from = periods.year_to
)

select
    *,
    list_contains({{ numbers_var('shock_years') }}, year) as is_shock,
    dense_rank() over (order by measure, {{ population_key() }}) as series_id,
    -- A mean of states borrows their scatter, and lends none.
    region_caveat is null as lends_scatter,
    dense_rank() over (
        order by measure, source, sex, residence, if(lends_scatter, dimension, 'all')
    ) as pool_id
from series
