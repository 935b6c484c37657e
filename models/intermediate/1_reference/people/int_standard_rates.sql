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
    cross join (values ('male'), ('female'), ('total')) as sexes (sex)
),

standards as ({{ srs_standards('wanted') }}),

moved as (
    select
        wanted.state as area,
        wanted.sex,
        wanted.year_to as year,
        standards.age,
        standards.width,
        standards.mx,
        max(standards.mx) filter (where wanted.sex = 'total')
            over (partition by wanted.state, wanted.year_to, standards.age) as both_sexes
    from wanted
    inner join standards using (standard_id)
)

-- A year's own rate stands where there is one, though a sample may have had no death at an age.
-- The open group's is erratic, and a null width matches none.
select
    area,
    moved.sex,
    year,
    age,
    moved.mx * greatest(coalesce(own.rate_per_1000 / 1000 / moved.both_sexes, 1), 0.2) as mx
from moved
left join {{ seed('srs_death_rates') }} as own using (area, year, age, width)
where moved.sex != 'total'
