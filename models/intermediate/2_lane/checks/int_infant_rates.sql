with

trial as (select * from {{ ref('int_trial_life_tables') }}),

from_rates as (
    select
        mortality.source,
        mortality.area,
        mortality.year_from,
        mortality.year_to,
        mortality.file,
        infants.qx as q0,
        1 + children.ex - infants.ax as years_per_death
    from {{ ref('int_mortality') }} as mortality
    inner join trial as infants using (table_id, age)
    inner join trial as children on mortality.table_id = children.table_id and children.age = 1
    where
        mortality.role = 'official_rates' and not mortality.is_imported and mortality.age = 0
        and mortality.sex = 'total' and mortality.residence = 'total'
        and mortality.year_from = mortality.year_to
),

reported as (
    select * from {{ ref('int_indicators') }}
    where
        item = 'imr' and sex = 'total' and residence = 'total' and value > 0
        and source in {{ bundled_with_role('vital_rates') }}
)

select
    from_rates.source,
    area,
    year_to as year,
    from_rates.file,
    from_rates.q0,
    reported.value as imr,
    -- What e0 would gain, were q0 the infant mortality rate.
    (from_rates.q0 - reported.value) * from_rates.years_per_death as years
from from_rates
inner join reported using (area, year_from, year_to)
order by area, year
