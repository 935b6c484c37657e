with

census as (
    select
        {{ bundled("'census_2011'") }} as source,
        area,
        coalesce(sex, 'total') as sex,
        coalesce(residence, 'total') as residence,
        'all' as dimension,
        'all' as subgroup,
        year as year_from,
        year as year_to,
        age,
        width,
        cast(sum(population) as double) as population,
        true as is_bundled
    from {{ ref('census_populations') }}
    where age is not null
    group by area, year, age, width, cube (sex, residence)
)

select * from census

union all by name

select
    * exclude (is_superseded),
    false as is_bundled
from {{ ref('stg_imports__populations') }}
where not is_superseded
