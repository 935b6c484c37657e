with

totals as (
    select * from {{ seed('projected_populations') }}
    union all
    select * from {{ seed('projected_populations_later') }}
),

boys as (
    select
        area,
        1000 / (1000 + avg(girls_per_1000_boys)) as share
    from {{ seed('srs_sex_ratio_at_birth') }}
    group by area
),

birth_rates as (
    select * from {{ seed('srs_birth_rates') }}
    where residence = 'total'
)

select
    area,
    year,
    1000 * cast(totals.population_000 as double) as total,
    fertility.tfr,
    birth_rates.births_per_1000 / 1000 as birth_rate,
    coalesce(boys.share, (
        select india.share from boys as india
        where india.area = 'India'
    )) as boys
from totals
left join {{ seed('srs_total_fertility') }} as fertility using (area, year)
left join birth_rates using (area, year)
left join boys using (area)
where area != 'India'
