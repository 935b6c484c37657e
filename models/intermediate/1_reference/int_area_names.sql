with

names as (
    select
        area as name,
        area
    from {{ ref('areas') }}
    union all
    select
        alias as name,
        area
    from {{ ref('area_aliases') }}
)

select
    {{ name_key('name') }} as name_key,
    area
from names
