with

census as (
    select
        census.*,
        schooling.schooling,
        ahs.u5mr,
        ahs.year_to
    from {{ ref('district_populations') }} as census
    inner join {{ ref('int_district_schooling') }} as schooling using (census_code)
    left join {{ ref('ahs_district_mortality') }} as ahs
        on census.state = ahs.state and census.ahs_district = ahs.district
),

cases as (
    select
        *,
        true as is_ahs,
        ahs_district as place,
        u5mr as mortality
    from census
    where u5mr is not null
    union all by name
    select
        census.* replace (srs.year as year_to),  -- noqa: RF02
        false as is_ahs,
        srs.division as place,
        srs.imr as mortality
    from census
    inner join {{ ref('srs_divisions') }} as srs
        on census.state = srs.state and census.srs_division = srs.division
),

places as (
    select
        is_ahs,
        state,
        place,
        year_to,
        ln(mortality) as log_mortality,
        sum(population) as people,
        sum(population * schooling order by population) / people as schooling,
        sum(population * ln(u5mr) order by population)
        / sum(population) filter (where u5mr is not null) as log_u5mr
    from cases
    group by is_ahs, state, place, year_to, mortality
)

select
    is_ahs,
    state,
    place,
    year_to,
    schooling,
    log_mortality - sum(people * log_mortality) over whole / sum(people) over whole as mortality,
    log_u5mr - sum(people * log_u5mr) over whole / sum(people) over whole as surveyed
from places
window
    whole as (
        partition by is_ahs, state order by place
        rows between unbounded preceding and unbounded following
    )
qualify count(*) over whole > 1
