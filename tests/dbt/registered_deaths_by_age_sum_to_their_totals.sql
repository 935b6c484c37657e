select
    area,
    year,
    sum(by_age.registered_deaths) as by_age,
    min(totals.registered_deaths) as total
from {{ ref('registration_by_age') }} as by_age
inner join {{ ref('death_registration') }} as totals using (area, year)
where by_age.sex = 'total' and area != 'India'
group by area, year
having abs(sum(by_age.registered_deaths) - min(totals.registered_deaths)) > 0.5
