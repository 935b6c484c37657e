with

people as (
    select
        coalesce(projected.area, 'India') as area,
        coalesce(projected.sex, 'total') as sex,
        'total' as residence,
        projected.year,
        projected.age,
        {{ exact_sum('projected.population') }} as people
    from {{ ref('people_by_outlook') }} as projected
    group by projected.year, projected.age, cube (projected.area, projected.sex)
),

sample_ages as (
    select * from {{ ref('srs_age_distribution') }}
    qualify year = max(year) over (partition by area)
),

tables as (
    select
        area,
        sex,
        residence,
        year,
        best.year_from,
        best.year_to,
        year = max(year) over (partition by area, sex, residence) as is_latest,
        best.table_basis,
        best.table_source,
        best.model_se,
        best.caveat,
        tables.age,
        tables.width,
        tables.mx,
        tables.ax,
        tables.qx,
        -- How far e0 falls as the rate rises.
        tables.person_years / 100000
        * (tables.ex + coalesce(lead(tables.ex) over by_age, tables.ex)) / 2 as years_at_stake,
        best.sample_births,
        best.sample_people
    from {{ ref('int_best_life_tables') }} as tables
    inner join {{ ref('int_best_estimates') }} as best using (area, sex, residence, year)
    window by_age as (partition by area, sex, residence, year order by tables.age)
),

observed as (
    select
        tables.* exclude (sample_births, sample_people),  -- noqa: RF02
        case
            when tables.age = 0 then tables.sample_births
            when tables.model_se is null
                then
                    tables.sample_people * if(tables.age = 1, 0.8, 1)
                    * greatest(coalesce(own.pct_of_population, india.pct_of_population), 0.05) / 100
        end as exposure,
        coalesce(sqrt(greatest(tables.mx * exposure, 0.5)) / exposure, 0) as own_se,
        -- A model's error is in the level of all its rates together.
        coalesce(if(tables.age > 0, tables.mx * tables.model_se, null) / sum(
            if(tables.age > 0, tables.mx * tables.years_at_stake, 0)
        ) over whole, 0) as level_se
    from tables
    left join sample_ages as own on tables.area = own.area and tables.age // 5 * 5 = own.age
    left join sample_ages as india on india.area = 'India' and tables.age // 5 * 5 = india.age
    window whole as (
        partition by tables.area, tables.sex, tables.residence, tables.year order by tables.age
        rows between unbounded preceding and unbounded following
    )
)

select
    observed.* exclude (exposure),  -- noqa: RF02
    people.people
from observed
left join people
    on
        observed.area = people.area and observed.sex = people.sex and observed.age = people.age
        and observed.residence = people.residence and floor(observed.year) = people.year
