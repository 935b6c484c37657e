with

origins as (
    select distinct
        area,
        ages_of
    from {{ ref('int_census_ages') }}
),

growth as (
    select
        *,
        total / first_value(total) over (partition by area order by year) as times_census
    from {{ ref('int_yearly_totals') }}
)

select
    area,
    sex,
    year,
    age,
    lead(age) over (partition by area, sex, year order by age) - age as width,
    people.population,
    people.population * rates.mx as deaths,
    concat_ws(
        chr(10),
        {{ caveat('ages_projected') }},
        {{ caveat_if('growth.times_census > 2', 'total_doubtful', figure('times_census')) }},
        {{ caveat_if('rates.series_id in ' ~ withheld_from('forecasts'), 'forecast_withheld') }},
        {{ caveat_if('rates.is_borrowed', 'borrows_from_india') }},
        {{ caveat('ages_of_parent', 'origins.ages_of') }}
    ) as caveat
from {{ ref('people_by_outlook') }} as people
inner join {{ ref('int_people_rates') }} as rates using (area, sex, year, age)
inner join growth using (area, year)
inner join origins using (area)
