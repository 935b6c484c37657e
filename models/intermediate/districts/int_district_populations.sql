with

census as (select * from {{ ref('district_populations') }}),

districts as (
    select
        state,
        2001 as boundaries,
        ahs_district as district,
        [ahs_district, max(district) filter (where link = 'continuing')] as spellings,
        sum(population) as population
    from census
    group by state, ahs_district
    union all
    select
        state,
        2011 as boundaries,
        district,
        [district, if(link = 'continuing', ahs_district, null)] as spellings,
        population
    from census
),

counted as (
    select
        *,
        count(*) over (partition by state, boundaries) as districts
    from districts
)

select distinct
    counted.state,
    counted.boundaries,
    counted.district,
    {{ name_key('names.spelling') }} as name_key,
    cast(counted.population as bigint) as population,
    counted.districts
from counted, unnest(counted.spellings) as names (spelling)
where names.spelling is not null
