with

segments as (
    select
        segments.*,
        surveys.whole,
        -- Deaths in an unknown area must not be spread over the regions of the known ones.
        case
            when count(areas.region) over in_survey = count(*) over in_survey then areas.region
        end as region
    from {{ ref('int_record_segments') }} as segments
    inner join {{ ref('int_surveys') }} as surveys
        on segments.source = surveys.source and segments.survey = surveys.survey
    left join {{ ref('areas') }} as areas on segments.area = areas.area
    window in_survey as (partition by segments.source, segments.survey)
),

grouped as (
    {%- for columns in [[]] + survey_groupings() | list %}
        select
            *,
            '{{ columns | join(" x ") or "all" }}' as dimension,
            {{ columns | join(" || ' x ' || ") or "'all'" }} as subgroup,
            {{ 'false' if 'region' in columns else 'true' }} as is_within_areas
        from segments
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

choices as ({{ integers('is_total', 0, 1) }}),

members as (
    select
        grouped.segment_id,
        grouped.source,
        grouped.survey,
        if(of_areas.is_total = 1, grouped.whole, grouped.area) as area,
        if(of_residences.is_total = 1, 'total', grouped.residence) as residence,
        grouped.dimension,
        grouped.subgroup
    from grouped
    cross join choices as of_areas
    cross join choices as of_residences
    where if(of_areas.is_total = 1, grouped.whole is not null, grouped.is_within_areas)
)

select
    *,
    dense_rank() over (order by source, survey, area, residence, dimension, subgroup) as group_id
from members
