with

areas as (
    select source, area from {{ ref('stg_imports__mortality') }}  -- noqa: LT09
    union
    select source, area from {{ ref('stg_imports__populations') }}  -- noqa: LT09
),

every_name as (
    select
        {{ bundled("'lgd_districts'") }} as source,
        state,
        unnest(string_split(concat_ws(', ', district, other_names), ', ')) as district
    from {{ ref('district_list') }}
    union
    select
        areas.source,
        {{ part_of_area('area', 'state') }} as state,
        coalesce({{ part_of_area('area', 'district') }}, area) as district
    from areas
    anti join {{ ref('areas') }} using (area)
    union
    select
        source,
        area as state,
        district
    from {{ ref('int_district_mortality') }}
    union
    select
        source,
        state,
        district
    from {{ ref('int_brass_estimates') }}
),

named as (select * from {{ in_batch('every_name') }}),

matched as ({{ district_matches('named') }})

select
    named.*,
    matched.lgd_code,
    matched.is_respelt
from named
inner join matched
    on named.district = matched.district and named.state is not distinct from matched.state
where matched.matches = 1
