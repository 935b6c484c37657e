with

sizes as (select * from {{ ref('srs_sample_sizes') }}),

-- Sizes are known for a few years alone. In others, every sample is taken to grow as India's did.
growth as (
    select
        avg(year) as known_year,
        regr_slope(ln(sample_population_000), year) as yearly
    from sizes
    where area = 'India' and residence = 'total'
),

samples as (
    select
        area,
        sizes.residence,
        any_value(areas.population) as population,
        1000 * avg(sizes.sample_population_000) as people
    from sizes
    inner join {{ ref('int_areas') }} as areas using (area)
    group by area, sizes.residence
),

-- India's rate is its states' in their shares of people, and the largest are sampled most thinly.
states as (
    select
        area,
        power(population / sum(population) over (), 2) / people as variance
    from samples
    where area != 'India' and residence = 'total'
),

india as (select sum(variance order by area) as variance from states),

effective as (
    select
        area,
        samples.residence,
        sqrt(samples.people / max(samples.people) over (partition by area)) as with_total,
        sqrt(states.variance / india.variance) as with_india,
        if(area = 'India', with_total ** 2 / india.variance, samples.people) as people
    from samples
    left join states using (area)
    cross join india
),

years as ({{ integers('year', 1950, 2050) }})

select
    area,
    residence,
    years.year,
    effective.people * exp(growth.yearly * (years.year - growth.known_year)) as simple_people,
    simple_people / factors.for_deaths ** 2 as people,
    simple_people * births.births_per_1000 / 1000 / factors.for_infants ** 2 as births,
    effective.with_total,
    effective.with_india
from effective
inner join {{ ref('int_design_factors') }} as factors using (residence)
inner join {{ ref('srs_birth_rates') }} as births using (area, residence)
cross join years
cross join growth
qualify row_number() over (
    partition by area, residence, years.year order by abs(births.year - years.year), births.year
) = 1
