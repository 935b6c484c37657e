-- Two answers to one question are a fault. An official table's e0 may be 0.11 from the published
-- one, and its own rates may give an e0 that is 0.5 from that.
with

best as (select * from {{ ref('best_estimates') }})

select
    'best_life_tables' as mart,
    area,
    year_from
from {{ ref('best_life_tables') }} as tables
inner join best using (area, sex, residence, year_from, year_to)
where
    tables.age = 0
    and abs(tables.ex - best.e0)
    > if(tables.table_source in {{ bundled_with_role('series') }}, 0.02, 0.61)

union all

select
    'district_life_expectancy' as mart,
    best.area,
    best.year_from
from {{ ref('district_life_expectancy') }} as districts
inner join best
    on
        districts.basis_area = best.area and districts.basis_year_from = best.year_from
        and districts.basis_year_to = best.year_to and districts.sex = best.sex
where
    districts.is_default and best.sex = 'total' and best.residence = 'total'
    and districts.basis_source != districts.source and abs(districts.basis_e0 - best.e0) > 1e-9
