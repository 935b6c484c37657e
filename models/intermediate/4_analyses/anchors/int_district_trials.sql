with

tables as (
    select * from {{ ref('int_district_tables') }}
    where is_state
),

cases as (
    select
        source,
        area as state,
        cast(null as varchar) as district,
        sex,
        residence,
        year_from,
        year_to,
        q0,
        q5,
        -- Half a state's five years have next to no sampling error, beside a district's.
        q0 as q0_lower,
        q0 as q0_upper,
        q5 as q5_lower,
        q5 as q5_upper,
        is_bundled,
        cast(null as varchar) as caveat,
        e0 as observed_e0,
        if(residence = 'total', 'earlier', 'all') as fold
    from tables
    where
        residence <> 'total'
        or is_bundled and is_official and sex = 'total' and not is_repeat and year_from = test_from
),

estimates as (
    {{ district_estimates(
        'cases', ref('int_district_anchors'), ref('district_slopes'), ref('district_fits'),
        ref('int_sarma2014_equations'), ref('areas'), is_bundled='is_bundled', coded=true
    ) }}
)

select
    estimates.*,
    cases.observed_e0,
    if(cases.fold = 'all', 'rural and urban', 'later years') as test
from estimates
inner join cases using (source, state, sex, residence, year_from, year_to)
