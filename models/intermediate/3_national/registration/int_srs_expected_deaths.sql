with

years as (select distinct year from {{ ref('crs_deaths_by_age') }}),

rates as (
    select
        tables.area,
        years.year,
        tables.age,
        tables.mx
    from {{ ref('int_life_tables') }} as tables
    inner join years on tables.year_from = years.year and tables.year_to = years.year
    where tables.source = 'srs' and tables.dimension = 'all'
),

-- SRS's ages are for the nearest year that has them. A fifth of those under five are infants.
people as (
    select
        rates.*,
        registration.population * shares.pct_of_population
        * case rates.age when 0 then 0.2 when 1 then 0.8 else 1 end
        / {{ exact_sum('if(rates.age = 1, 0, shares.pct_of_population)', 'over everyone') }}
            as people
    from rates
    inner join {{ ref('int_death_registration') }} as registration using (area, year)
    inner join {{ ref('srs_age_distribution') }} as shares
        on rates.area = shares.area and shares.age = rates.age // 5 * 5
    window everyone as (partition by rates.area, rates.year, shares.year)
    qualify rank() over (
        partition by rates.area, rates.year order by abs(shares.year - rates.year)
    ) = 1
),

sex_shares as (
    select
        coalesce(projected.area, 'India') as area,
        projected.year,
        projected.sex,
        projected.age,
        {{ exact_sum('projected.population') }} as share
    from {{ ref('people_by_standard') }} as projected
    group by projected.year, projected.sex, projected.age, rollup (projected.area)
),

wanted as (
    select
        people.*,
        people.area as state,
        sex_shares.sex,
        'total' as residence,
        people.year as year_from,
        people.year as year_to,
        0 as first_age,
        sex_shares.share,
        dense_rank() over (order by people.area, people.year, sex_shares.sex) as standard_id
    from people
    inner join sex_shares using (area, year, age)
),

standards as ({{ srs_standards('wanted') }}),

-- The sexes' rates keep the official table's ratio, and their deaths add up to the total.
by_sex as (
    select
        wanted.area,
        wanted.year,
        wanted.sex,
        age,
        wanted.people * wanted.share / sum(wanted.share) over both_sexes as people,
        wanted.mx * standards.mx * sum(wanted.share) over both_sexes
        / sum(wanted.share * standards.mx) over both_sexes as mx
    from wanted
    inner join standards using (standard_id, age)
    window both_sexes as (partition by wanted.area, wanted.year, age)
)

select * from by_sex
union all by name
select
    *,
    'total' as sex
from people
