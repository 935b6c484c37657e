with

districts as (
    select
        * exclude (area),
        area as state
    from {{ in_batch(ref('int_district_mortality')) }}
    where {{ gate_is_open() }}
),

counted as ({{ with_populations('districts', ref('int_district_populations')) }}),

finished as (
    select
        source,
        state,
        district,
        sex,
        residence,
        year_from,
        year_to,
        cast((year_from + year_to) / 2 as double) as year,
        q0,
        q0_lower,
        q0_upper,
        q5,
        q5_lower,
        q5_upper,
        caveat,
        population,
        {{ date_of('(year_from + year_to) / 2') }} as date
    from counted
)

{%- set key = 'source, state, district, sex, residence, year_from, year_to' %}

{{ with_lgd_code(worded('finished', key), key) }}
