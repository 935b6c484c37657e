{%- set people = 'area, sex, residence' %}

with

ages as (
    select * from {{ ref('srs_age_distribution') }}
    qualify year = max(year) over (partition by area)
),

-- A million people at SRS's ages. Those under five are split as the life table's are.
inputs as (
    select
        tables.area,
        tables.sex,
        tables.residence,
        tables.table_id,
        'greville' as method_name,
        tables.age,
        tables.mx,
        1e4 * greatest(ages.pct_of_population, 0.05) * tables.person_years
        / sum(tables.person_years) over (partition by tables.table_id, ages.age) as exposure,
        {{ null_measures(but='mx exposure') }}
    from {{ ref('int_latest_official_tables') }} as tables
    inner join ages on tables.area = ages.area and tables.age // 5 * 5 = ages.age
),

tables as ({{ life_table_from('inputs', has_rates=true, has_open_rates=true, coded=true) }})

select
    {{ people }},
    max(1e6 * tables.ex_se ** 2) filter (where age = 0) as of_e0,
    max(1e6 * tables.ex_se ** 2) filter (where age = 60) as of_e60
from tables
inner join inputs using (table_id, age)
group by {{ people }}
