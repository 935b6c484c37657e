with

populations as (
    select
        area,
        areas.region,
        counts.value as population
    from {{ ref('int_indicators') }} as counts
    inner join {{ ref('areas') }} as areas using (area)
    where counts.item = 'population' and counts.year_from = 2011 and areas.region is not null
),

regions as (
    select
        region,
        sum(population) as population
    from populations
    group by region
),

rates as (
    select * from {{ ref('int_closed_tables') }}
    where
        source in {{ bundled_with_role('official_rates') }}
        and dimension = 'all' and year_from = year_to
),

-- Before a state was divided, its rates stand for both parts.
weighted as (
    select
        populations.*,
        rates.year_from as year,
        rates.age,
        rates.width,
        rates.rate
    from populations
    left join {{ ref('boundary_changes') }} as changes on populations.area = changes.part
    inner join rates
        on if(changes.last_year >= rates.year_from, changes.area, populations.area) = rates.area
),

srs as (
    select
        region,
        weighted.year,
        weighted.age,
        weighted.width,
        sum(weighted.rate * weighted.population order by weighted.area)
        / sum(weighted.population) as rate
    from weighted
    inner join regions using (region)
    group by region, weighted.year, weighted.age, weighted.width, regions.population
    -- Assam alone, with two thirds of its people, is no measure of the Northeast.
    having sum(weighted.population) >= 0.9 * regions.population
),

dated as (
    select
        tables.*,
        coalesce(windows.last_full_year, year_to) as last_full_year
    from {{ ref('int_observed_tables') }} as tables
    left join {{ ref('int_survey_windows') }} as windows using (source, area, year_from, year_to)
    where tables.too_thin is null
),

surveys as (
    select
        *,
        -- The years that Kumari and Mohanty calibrate India to.
        if(basis = 'printed ex', 2011, year_from) as srs_from,
        case
            when basis = 'printed ex' then 2015
            when {{ shock_years_in('last_full_year + 1', 'year_to') }} is null then year_to
            else last_full_year
        end as srs_to
    from dated
    where
        area = 'India' and dimension = 'region' and sex = 'total' and residence = 'total'
        and (basis in ('printed ex', 'counts') or basis = 'records' and caveat is null)
)

select
    {{ table_key('surveys') }},
    surveys.age,
    surveys.width,
    coalesce(avg(srs.rate order by srs.year) / nullif(surveys.rate, 0), 1) as factor,
    printf(
        'SRS %d-%d in the region''s own states, weighted by their populations',
        min(srs.year), max(srs.year)
    ) as standard
from surveys
inner join srs
    on
        surveys.subgroup = srs.region
        and surveys.age = srs.age
        and surveys.width is not distinct from srs.width
        and srs.year between surveys.srs_from and surveys.srs_to
group by {{ table_key('surveys') }}, surveys.age, surveys.width, surveys.rate
