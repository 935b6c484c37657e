with

wanted as (
    select
        totals.area as state,
        sexes.sex,
        'total' as residence,
        totals.year as year_from,
        totals.year as year_to,
        0 as first_age,
        row_number() over (order by totals.area, sexes.sex, totals.year) as standard_id
    from {{ ref('int_yearly_totals') }} as totals
    cross join (values ('male'), ('female')) as sexes (sex)
),

standards as ({{ srs_standards('wanted') }})

select
    wanted.state as area,
    wanted.sex,
    wanted.year_to as year,
    standards.age,
    standards.mx
from wanted
inner join standards using (standard_id)
