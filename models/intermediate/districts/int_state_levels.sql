{%- set level = 'fold, source, area, year_from, year_to' %}

with

tables as (
    select * from {{ ref('int_district_training') }}
    where year_from is not null
),

given as (
    select * from tables
    where sex = 'total'
),

from_sexes as (
    select
        {{ level }},
        {%- for column in ['e0', 'q0', 'q5'] %}
            sum({{ share_of_births('tables.sex') }} * tables.{{ column }} order by tables.sex)
                as {{ column }},
        {%- endfor %}
        bool_and(tables.is_srs) as is_srs,
        bool_and(tables.is_bundled) as is_bundled
    from tables
    anti join given using ({{ level }})
    group by {{ level }}
    having count(*) = 2
),

infant_rates as (
    select * from {{ ref('vital_rates') }}
    where source = {{ bundled("'srs_bulletin'") }} and sex = 'total' and residence = 'total'
),

-- Where only the official e0 is bundled, the same years' infant mortality stands in for q0.
from_bulletins as (
    select
        'all' as fold,
        official.source,
        official.area,
        official.year_from,
        official.year_to,
        official.e0,
        avg(infant_rates.imr order by infant_rates.year_to) as q0,
        true as is_srs,
        true as is_bundled
    from {{ ref('life_expectancy') }} as official
    inner join infant_rates
        on
            official.area = infant_rates.area
            and infant_rates.year_to between official.year_from and official.year_to
    where
        official.source = 'srs_published' and official.sex = 'total'
        and official.residence = 'total' and official.boundary_note is null
        and official.year_from < (
            select min(given.year_from) from given
            where given.source = 'srs' and given.area = official.area
        )
        and official.area != 'India'
    group by official.source, official.area, official.year_from, official.year_to, official.e0
    having count(infant_rates.imr) = official.year_to - official.year_from + 1
)

select
    {{ level }},
    e0,
    q0,
    q5,
    is_srs,
    is_bundled
from given
union all by name
select * from from_sexes
union all by name
select * from from_bulletins
