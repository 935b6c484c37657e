with

-- A small state has its own table's level at each age, and India's change from year to year.
levels as (
    select
        area,
        sex,
        age,
        tables.mx / avg(standard.mx order by standard.year) as times_india
    from {{ ref('int_best_life_tables') }} as tables
    inner join {{ ref('int_standard_rates') }} as standard using (area, sex, age)
    where
        tables.residence = 'total' and standard.year between tables.year_from and tables.year_to
        and area not in (select large.area from {{ ref('srs_death_rates') }} as large)
    group by area, sex, age, tables.year, tables.mx
    qualify tables.year = max(tables.year) over (partition by area, sex)
),

outlook as (
    select
        rates.*,
        populations.* exclude (series_id)
    from {{ ref('forecast_rates') }} as rates
    inner join {{ ref('int_forecast_populations') }} as populations using (series_id)
    where populations.is_best and rates.origin is null
),

-- Past the outlook's last year, its rates stay as they are.
ahead as (
    select
        standard.*,
        levels.times_india,
        outlook.mx as outlook_mx,
        outlook.series_id
    from {{ ref('int_standard_rates') }} as standard
    left join levels using (area, sex, age)
    asof left join outlook
        on
            if(levels.times_india is null, standard.area, 'India') = outlook.area
            and standard.sex = outlook.sex and standard.age = outlook.age
            and standard.year >= outlook.year
)

select
    area,
    sex,
    year,
    age,
    coalesce(outlook_mx, mx) * coalesce(times_india, 1) as mx,
    series_id,
    times_india is not null as is_borrowed
from ahead
