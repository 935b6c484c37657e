with

printed as (select * from {{ ref('chaurasia2022_trends') }}),

printed_segments as (
    select
        *,
        row_number() over (order by year_from) as segment,
        count(*) over () - 1 as joinpoints
    from {{ ref('chaurasia2022_segments') }}
),

series as (
    select
        series_id,
        analysis,
        area,
        sex,
        residence,
        not is_bundled as needs_import,
        if(area = 'India', 'Table 1, ', 'Table 5, ') || {{ people_label() }} as label,
        max_by(y, x) - min_by(y, x) as net_increase
    from {{ ref('int_chaurasia2022_points') }}
    group by series_id, analysis, is_bundled, area, sex, residence
),

fits as (
    select
        series.*,
        results.segment,
        results.joinpoints,
        results.year_from,
        results.apc,
        results.aapc,
        printed.net_increase_years,
        printed.aapc_pct
    from {{ ref('chaurasia2022_fits') }} as results
    inner join series using (series_id)
    inner join printed using (area, sex, residence)
),

-- The paper had e0 to more decimals than are published, which the tolerances allow for.
trends as (
    select
        label || ', net increase' as item,
        net_increase_years as printed,
        net_increase as computed,
        0.11 as tolerance,
        needs_import
    from fits
    where analysis = 'plain' and segment = 1
    union all
    select
        label || ', AAPC '
        || if(analysis = 'plain', 'by the plain test', 'with three joinpoints') as item,
        aapc_pct as printed,
        aapc as computed,
        0.02 as tolerance,
        needs_import
    from fits
    where analysis in ('plain', 'three joinpoints') and segment = 1
),

all_persons as (
    select
        fits.*,
        printed_segments.year_from as printed_from,
        printed_segments.apc_pct,
        printed_segments.joinpoints as printed_joinpoints
    from fits
    inner join printed_segments on fits.segment = printed_segments.segment
    where fits.area = 'India' and fits.sex = 'total' and fits.residence = 'total'
),

segments as (
    select
        label || ', APC from ' || printed_from as item,
        apc_pct as printed,
        apc as computed,
        -- Rounding e0 by 0.05 at each end of a three-year segment moves its APC by this much.
        0.05 as tolerance,
        needs_import
    from all_persons
    where analysis = 'printed joinpoints'
    union all
    select
        label || ', joinpoint ' || (segment - 1) as item,
        printed_from as printed,
        year_from as computed,
        0 as tolerance,
        needs_import
    from all_persons
    where analysis = 'three joinpoints' and segment > 1
    union all
    select
        label || ', number of joinpoints, ' || analysis || ' test' as item,
        printed_joinpoints as printed,
        joinpoints as computed,
        0 as tolerance,
        needs_import
    from all_persons
    where analysis in ('plain', 'corrected') and segment = 1
),

states as (
    unpivot (
        select spread.* from {{ ref('int_convergence') }} as spread
        inner join {{ ref('int_official_sources') }} as official using (source)
        where official.is_bundled and spread.start_year = 2000 and spread.end_year = 2015
    )
    on start_spread, end_spread, start_cv, end_cv, rank_correlation, gain_slope
    into name measure value computed
),

convergence as (
    select
        'Text, 17 states, ' || in_text.label as item,
        in_text.printed,
        -- The paper's standard deviation divides by the number of states, and ours by one less.
        states.computed * if(measure like '%_cv', sqrt(1 - 1 / states.states), 1) as computed,
        in_text.tolerance,
        false as needs_import
    from {{ ref('chaurasia2022_convergence') }} as in_text
    inner join states using (measure)
)

select * from trends
union all
select * from segments
union all
select * from convergence
union all
select * from {{ ref('int_chaurasia2022_years_lost') }}
