with

census as (
    select
        census.*,
        schooling.schooling
    from {{ ref('district_populations') }} as census
    inner join {{ ref('int_district_schooling') }} as schooling using (census_code)
),

cases as (
    select
        true as is_ahs,
        census.state,
        ahs.district as place,
        ahs.u5mr as mortality,
        ahs.year_to,
        census.population,
        census.schooling
    from census
    inner join {{ ref('ahs_district_mortality') }} as ahs
        on census.state = ahs.state and census.ahs_district = ahs.district
    union all
    select
        false as is_ahs,
        census.state,
        srs.division as place,
        srs.imr as mortality,
        srs.year as year_to,
        census.population,
        census.schooling
    from census
    inner join {{ ref('srs_divisions') }} as srs
        on census.state = srs.state and census.srs_division = srs.division
    where census.ahs_district is null
),

places as (
    select
        is_ahs,
        state,
        place,
        year_to,
        ln(mortality) as log_mortality,
        sum(population) as people,
        sum(population * schooling order by population) / sum(population) as schooling
    from cases
    group by is_ahs, state, place, year_to, mortality
)

select
    is_ahs,
    state,
    place,
    year_to,
    schooling,
    log_mortality - sum(people * log_mortality) over whole / sum(people) over whole as mortality
from places
window
    whole as (
        partition by state order by place rows between unbounded preceding and unbounded following
    )
qualify count(*) over whole > 1
