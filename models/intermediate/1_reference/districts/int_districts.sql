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
),

taken_in as (
    select
        cast(unnest(string_split(merged_into, ' ')) as integer) as lgd_code,
        district
    from {{ ref('district_list') }}
)

select
    lgd_code,
    listed.state,
    listed.district,
    if(listed.is_new, null, inherited.census_code) as census_code,
    nullif(concat_ws(', ', listed.other_names, taken_in.district), '') as other_names,
    listed.is_new,
    listed.parent_census_codes,
    inherited.parents,
    inherited.census_weight
from {{ ref('district_list') }} as listed
left join inherited using (lgd_code)
left join taken_in using (lgd_code)
where listed.merged_into is null
