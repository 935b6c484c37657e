with

printed as (select * from {{ ref('chaurasia2022_trends') }}),

segments as (select * from {{ ref('chaurasia2022_segments') }}),

sources as (select * from {{ ref('int_official_sources') }}),

-- The bundled e0 has India, and the states' all persons. HLD adds the states' men and women.
window_points as (
    select
        periods.*,
        sources.is_bundled
    from {{ ref('int_periods') }} as periods
    inner join sources on periods.source = sources.source
    semi join printed using (area, sex, residence)
    where
        periods.is_in_own_series and periods.year between 2000 and 2015
        and periods.dimension = 'all'
        and (periods.area = 'India' or periods.sex = 'total') = sources.is_bundled
    qualify
        min(periods.year) over (partition by periods.series_id) = 2000
        and max(periods.year) over (partition by periods.series_id) = 2015
),

analyses (analysis, selection, max_joinpoints, overlap, is_for_all_persons) as (
    values
    ('plain', 'permutation', 4, 1, false),
    ('three joinpoints', 'fixed', 3, 1, false),
    ('corrected', 'permutation', 4, 5, true),
    ('printed joinpoints', 'given', 3, 1, true)
)

select
    dense_rank() over (order by window_points.series_id, analyses.analysis) as series_id,
    window_points.source,
    window_points.is_bundled,
    window_points.area,
    window_points.sex,
    window_points.residence,
    analyses.analysis,
    window_points.year as x,
    window_points.e0 as y,
    cast(null as double) as se,
    analyses.overlap,
    analyses.max_joinpoints,
    analyses.selection,
    window_points.year > 2000 and window_points.year in (
        select segments.year_from from segments
    ) as is_joinpoint
from window_points
cross join analyses
where
    case
        when window_points.area != 'India' then analyses.analysis = 'plain'
        when analyses.is_for_all_persons
            then window_points.sex = 'total' and window_points.residence = 'total'
        else true
    end
