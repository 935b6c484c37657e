with

surveyed as (select * from {{ ref('nfhs_district_schooling') }}),

parents as (select * from {{ ref('int_district_parents') }}),

census as (select * from {{ ref('district_populations') }}),

in_nfhs5 as (
    select
        parents.census_code,
        surveyed.survey,
        avg(surveyed.women_10y_schooling_pct order by lgd_code) as pct
    from surveyed
    inner join parents using (lgd_code)
    where parents.position = 1
    group by parents.census_code, surveyed.survey
),

rounds as (
    select
        census_code,
        survey,
        women_10y_schooling_pct as pct
    from surveyed
    where census_code is not null
    union all
    select * from in_nfhs5
),

-- Schooling rose between the rounds, so each has its own mean, which needs all of the state.
means as (
    select
        census.state,
        rounds.survey,
        sum(census.population * rounds.pct order by census_code) / sum(census.population) as pct
    from census
    inner join rounds using (census_code)
    group by census.state, rounds.survey
    having count(*) = (
        select count(*) from census as whole
        where whole.state = census.state
    )
),

-- A district that NFHS-5 visited has its own figure. Otherwise it has its parents'.
today as (
    select
        parents.lgd_code,
        parents.state,
        rounds.survey,
        coalesce(own.women_10y_schooling_pct, rounds.pct) as pct,
        own.lgd_code is not null as is_own
    from parents
    inner join rounds using (census_code)
    left join surveyed as own on parents.lgd_code = own.lgd_code and rounds.survey = own.survey
)

select
    census_code,
    null as lgd_code,
    avg(rounds.pct - means.pct order by survey) as schooling,
    true as is_own
from census
inner join rounds using (census_code)
inner join means using (state, survey)
group by census_code

union all

select
    null as census_code,
    today.lgd_code,
    avg(today.pct - means.pct order by survey, today.pct) as schooling,
    bool_or(today.is_own) as is_own
from today
inner join means using (state, survey)
group by today.lgd_code
