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
)

select
    region,
    weighted.year,
    weighted.age,
    weighted.width,
    sum(weighted.rate * weighted.population order by weighted.area) / sum(weighted.population)
        as rate
from weighted
inner join regions using (region)
group by region, weighted.year, weighted.age, weighted.width, regions.population
-- Assam alone, with two thirds of its people, is no measure of the Northeast.
having sum(weighted.population) >= 0.9 * regions.population
