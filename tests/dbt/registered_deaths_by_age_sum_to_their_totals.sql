select
    area,
    year,
    sum(by_age.registered_deaths) as by_age,
    min(totals.registered_deaths) as total
from {{ ref('registration_by_age') }} as by_age
inner join {{ ref('death_registration') }} as totals using (area, year)
-- India lacks Sikkim, and Punjab's table by age leaves out late registrations.
where by_age.sex = 'total' and area not in ('India', 'Punjab')
group by area, year
having abs(sum(by_age.registered_deaths) - min(totals.registered_deaths)) > 0.5
