{%- set years = whole_number_var('smoothing_years', 1) | int %}

with

unsmoothed as ({{ unsmoothed_tables(ref('int_observed_tables'), ref('int_regional_rates')) }}),

annual as (
    select * from unsmoothed
    where year_from = year_to and {{ years }} > 1
),

offsets as ({{ integers('years_before', 0, years - 1) }}),

-- A year belongs to every window that covers it.
windows as (
    select
        annual.*,
        annual.year_from - offsets.years_before as window_from
    from annual
    cross join offsets
),

averaged as (
    select
        {{ population_key() }},
        window_from as year_from,
        window_from + {{ years }} - 1 as year_to,
        age,
        width,
        count(*) as years_found,
        if(count(distinct aggregation) > 1, 'It differs by year. ', '')
        || string_agg(distinct aggregation, ' ' order by aggregation) as aggregation,
        -- Counts are pooled, which weights each year by its exposure and gives the limits.
        count(deaths + exposure) = count(*) as has_counts,
        case when has_counts then sum(deaths order by year_to) end as pooled_deaths,
        case when has_counts then sum(exposure order by year_to) end as pooled_exposure,
        {{ summed_variance('year_to') }} as pooled_variance,
        max(basis) as basis,
        min(population_year) as population_year,
        {{ pooled_role() }} as role,
        max(caveat) as caveat,
        coalesce(pooled_deaths / nullif(pooled_exposure, 0), avg(rate order by year_to)) as mean_mx
    from windows
    group by {{ population_key() }}, window_from, age, width
)

select
    {{ table_key() }},
    age,
    width,
    mean_mx as mx,
    pooled_deaths as deaths,
    pooled_exposure as exposure,
    pooled_variance as deaths_variance,
    basis,
    population_year,
    role,
    caveat,
    aggregation
from averaged
-- A window needs every one of its years, all with the same age groups.
qualify min(years_found) over (partition by {{ table_key() }}) = {{ years }}
