with

by_age as (
    select * from {{ ref('int_registration_by_age') }}
    where age >= 15 and expected_deaths is not null
),

-- The expected deaths may be out by several in a hundred, so less than a tenth says nothing.
adults as (
    select
        area,
        sex,
        year,
        sum(registered_deaths order by age)
        / sum(expected_deaths order by age) as adult_completeness,
        row_number() over (order by area, sex, year) as table_id
    from by_age
    group by area, sex, year
    having bool_and(has_usable_ages)
    qualify
        max(adult_completeness) filter (where sex = 'total') over (partition by area, year) > 1.1
),

ways as ({{ integers('is_registered', 0, 1) }}),

both_ways as (
    select
        2 * adults.table_id + ways.is_registered as table_id,
        'greville' as method_name,
        adults.sex,
        srs.age,
        srs.mx * if(ways.is_registered = 1, coalesce(by_age.completeness, 1), 1) as mx,
        {{ null_measures(but='mx') }}
    from adults
    inner join {{ ref('int_srs_expected_deaths') }} as srs using (area, sex, year)
    cross join ways
    left join by_age
        on
            (srs.area, srs.sex, srs.year) = (by_age.area, by_age.sex, by_age.year)
            and srs.age >= by_age.age and srs.age < by_age.age + coalesce(by_age.width, 999)
),

tables as (
    {{ life_table_from(
        'both_ways', has_rates=true, has_open_rates=true, has_counts=false, coded=true
    ) }}
),

births as (
    select
        table_id // 2 as table_id,
        min(ex) filter (where table_id % 2 = 0) as srs_e0,
        min(ex) filter (where table_id % 2 = 1) as register_e0
    from tables
    where age = 0
    group by all
)

select
    adults.*,
    births.srs_e0,
    births.register_e0,
    -- A year or so could be the doing of the projected population.
    {{ caveat_if(
        'srs_e0 - register_e0 >= 2', 'register_gives_less', 'year', figure('srs_e0 - register_e0')
    ) }} as caveat
from adults
inner join births using (table_id)
