with

census as (
    select
        census.*,
        districts.lgd_code
    from {{ ref('district_populations') }} as census
    inner join {{ ref('int_districts') }} as districts using (census_code)
    where census.ahs_district is not null
),

districts as (
    select
        state,
        2001 as boundaries,
        max(lgd_code) filter (where link = 'continuing') as lgd_code,
        sum(population) as population
    from census
    group by state, ahs_district
    union all
    select
        state,
        2011 as boundaries,
        lgd_code,
        population
    from census
)

select
    state,
    boundaries,
    lgd_code,
    cast(population as bigint) as population,
    count(*) over (partition by state, boundaries) as districts
from districts
