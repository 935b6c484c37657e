with

links as (
    select
        lgd_code,
        merged_into is null as is_current,
        cast(unnest(string_split(parent_census_codes, ' ')) as integer) as census_code,
        generate_subscripts(string_split(parent_census_codes, ' '), 1) as position
    from {{ ref('district_list') }}
)

select
    links.lgd_code,
    census_code,
    links.position,
    census.state,
    census.district as parent,
    census.ahs_district,
    census.population / count_if(links.is_current) over (partition by census_code) as weight
from links
inner join {{ ref('district_populations') }} as census using (census_code)
