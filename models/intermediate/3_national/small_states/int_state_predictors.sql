with

states as (
    select * from {{ ref('int_official_e0') }}
    where is_bundled and sex = 'total' and residence = 'total' and area != 'India'
    -- A period for which only a few states are in yet cannot bear a line.
    qualify count(*) over (partition by year_from, year_to) >= 15
),

period as (
    select distinct
        year_from,
        year_to
    from states
    qualify year_to = max(year_to) over ()
),

rates as (
    select rates.*
    from {{ ref('int_vital_rates') }} as rates
    inner join period on rates.year_from >= period.year_from and rates.year_to <= period.year_to
    where
        rates.source in {{ bundled_with_role('vital_rates') }}
        and 'total' in (rates.sex, rates.residence)
),

india as (
    select * from rates
    where area = 'India'
),

srs as (
    select
        rates.area,
        sex,
        residence,
        avg(rates.imr order by year_to) as srs_imr,
        avg(rates.crude_death_rate order by year_to) as crude_death_rate,
        -- The swings from year to year that India does not share are mostly the sample's.
        var_samp(ln(nullif(rates.crude_death_rate, 0) / india.crude_death_rate) order by year_to)
        / count(rates.crude_death_rate) as sampling_variance
    from rates
    left join india using (sex, residence, year_from, year_to)
    group by rates.area, sex, residence
),

-- Both rounds, since one finds only a handful of deaths in a small state, or none.
nfhs as (
    select
        area,
        avg(imr order by year_to) as nfhs_imr,
        avg(u5mr order by year_to) as nfhs_u5mr
    from {{ ref('int_vital_rates') }}
    where source in {{ bundled_with_role('survey') }} and sex = 'total' and residence = 'total'
    group by area
),

-- India's projection, by a straight line between its years, over its first.
ageing as (
    select
        projected.sex,
        projected.age,
        sum(projected.population_000 * greatest(
            0, 1 - abs(projected.year - (period.year_from + period.year_to) / 2) / 5
        ) order by projected.year) / arg_min(projected.population_000, projected.year) as growth
    from {{ ref('projected_india_ages') }} as projected
    cross join period
    group by projected.sex, projected.age
),

people as (
    select
        census.area,
        coalesce(sex, 'total') as sex,
        coalesce(census.residence, 'total') as residence,
        age,
        {{ exact_sum('census.population * ageing.growth') }} as people
    from {{ ref('census_populations') }} as census
    inner join ageing using (sex, age)
    group by census.area, age, cube (sex, census.residence)
),

indias_rates as (
    select
        tables.sex,
        tables.residence,
        least(tables.age // 5 * 5, 80) as age,
        sum(tables.dx order by tables.age) / sum(tables.person_years order by tables.age) as mx
    from {{ ref('int_latest_official_tables') }} as tables
    where tables.area = 'India'
    group by all
),

expected as (
    select
        people.area,
        sex,
        residence,
        sum(people.people order by age) as people,
        sum(people.people * indias_rates.mx order by age)
        / sum(people.people order by age) as expected_rate
    from people
    inner join indias_rates using (sex, residence, age)
    group by people.area, sex, residence
),

-- A state that was made after the census has the ages of the one that it left.
counted as (
    select
        areas.area,
        coalesce(changes.area, areas.area) as census_area
    from {{ ref('areas') }} as areas
    left join {{ ref('boundary_changes') }} as changes on areas.area = changes.part
    where areas.kind in ('state', 'union territory')
)

select
    srs.*,
    period.year_from,
    period.year_to,
    official.e0 as official_e0,
    nfhs.nfhs_imr,
    nfhs.nfhs_u5mr,
    ln(srs.crude_death_rate / expected.expected_rate) as log_death_ratio,
    nullif(counted.census_area, srs.area) as ages_of,
    expected.people
from srs
cross join period
inner join counted on srs.area = counted.area
inner join expected
    on
        counted.census_area = expected.area and srs.sex = expected.sex
        and srs.residence = expected.residence
left join nfhs on srs.area = nfhs.area
left join {{ ref('int_official_e0') }} as official
    on
        official.is_bundled and srs.area = official.area and srs.sex = official.sex
        and srs.residence = official.residence
        and period.year_from = official.year_from and period.year_to = official.year_to
