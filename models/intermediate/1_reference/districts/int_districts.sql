with

parents as (select * from {{ ref('int_district_parents') }}),

inherited as (
    select
        lgd_code,
        min(census_code) as census_code,
        string_agg(parent, ', ' order by position) as parents,
        sum(weight order by position) as census_weight
    from parents
    group by lgd_code
)

select
    lgd_code,
    listed.state,
    listed.district,
    if(listed.is_new, null, inherited.census_code) as census_code,
    listed.other_names,
    listed.is_new,
    listed.parent_census_codes,
    inherited.parents,
    inherited.census_weight
from {{ ref('district_list') }} as listed
left join inherited using (lgd_code)
