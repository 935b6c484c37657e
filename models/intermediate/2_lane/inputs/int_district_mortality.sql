with

area_names as (select * from {{ ref('int_area_names') }}),

-- Two districts are in both of the paper's tables. Table 6 covers all of Assam, so it wins.
in_the_paper as (
    select
        source,
        state,
        district,
        'total' as sex,
        'total' as residence,
        year as year_from,
        year as year_to,
        q0,
        file
    from {{ ref('stg_ahs__district_infant_mortality') }}
    qualify paper_table = max(paper_table) over (partition by source, state, district, year)
),

every_source as (
    select * from in_the_paper
    union all by name
    select * from {{ ref('stg_ahs__district_mortality') }}
    union all by name
    select * exclude (is_superseded) from {{ ref('stg_imports__districts') }}
    where not is_superseded
)

select
    every_source.* exclude (state),  -- noqa: RF02
    coalesce(area_names.area, every_source.state) as area,
    {{ caveat_if('every_source.q5 < every_source.q0', 'q5_below_q0') }} as caveat
from every_source
left join area_names on {{ name_key('every_source.state') }} = area_names.name_key
order by every_source.source, area, every_source.district
