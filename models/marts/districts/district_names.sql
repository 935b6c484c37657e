with

areas as (
    select area from {{ ref('stg_imports__mortality') }}
    union
    select area from {{ ref('stg_imports__populations') }}
    except
    select area from {{ ref('areas') }}
),

named as (
    select
        state,
        unnest(string_split(concat_ws(', ', district, other_names), ', ')) as district
    from {{ ref('district_list') }}
    union
    select
        {{ part_of_area('area', 'state') }} as state,
        coalesce({{ part_of_area('area', 'district') }}, area) as district
    from areas
    union
    select
        area as state,
        district
    from {{ ref('int_district_mortality') }}
    union
    select
        state,
        district
    from {{ ref('int_brass_estimates') }}
),

matched as ({{ district_matches('named') }})

select
    state,
    district,
    concat(district, ' (' || state || ')') as area,
    lgd_code,
    is_respelt
from matched
where matches = 1
order by state, district
