with

best as (
    select * from {{ ref('int_best_estimates') }}
    where sex = 'total' and residence = 'total'
),

-- A small state's rates cover three years, and are dated by the middle one.
figures as (
    select
        area,
        cast((year_from + year_to) / 2 as double) as year,
        if(measure = 'infant_mortality', 'imr', 'u5mr') as measure,
        q as value,
        basis,
        caveat
    from {{ ref('int_child_rates') }}
    where sex = 'total' and residence = 'total'
    union all by name
    select
        area,
        year,
        'e0' as measure,
        e0 as value,
        basis,
        caveat
    from best
),

-- The figure of the target's own year, or else the latest.
latest as (
    select
        figures.*,
        targets.target
    from figures
    inner join {{ ref('official_targets') }} as targets using (measure)
    qualify row_number() over (
        partition by figures.area, targets.target
        order by figures.year != targets.year, -figures.year
    ) = 1
),

ahead as (
    select
        series.area,
        series.note,
        chances.*
    from {{ ref('int_target_chances') }} as chances
    inner join {{ ref('int_forecast_notes') }} as series using (series_id)
    where
        chances.origin is null and series.source in {{ bundled_with_role('series') }}
        and series.sex = 'total' and not series.is_withheld
),

compared as (
    select
        latest.area,
        targets.*,
        latest.value as latest,
        latest.year as latest_year,
        latest.basis as latest_basis,
        if(latest.year = targets.year, latest.value, null) as observed,
        ahead.forecast,
        ahead.forecast_lower,
        ahead.forecast_upper,
        if(targets.measure = 'e0', 1, -1) as direction,
        direction * (observed - targets.goal) >= -1e-9 as is_met,
        coalesce(cast(is_met as double), ahead.probability) as probability,
        nullif(greatest(targets.year - latest.year, 0), 0) as years_left,
        concat_ws(
            chr(10),
            latest.caveat,
            {{ caveat_if("latest.area != 'India'", 'target_is_indias') }},
            case
                when is_met is not null then null
                when ahead.forecast is null then {{ caveat('no_annual_rates') }}
                else concat_ws(chr(10), {{ caveat('forecast_limits') }}, {{ caveats_where(
                    'ahead.note', bears_on("if(targets.measure = 'e0', null, 'children')")
                ) }})
            end
        ) as caveat
    from {{ ref('official_targets') }} as targets
    inner join latest using (target)
    inner join {{ ref('areas') }} as areas
        on latest.area = areas.area and areas.kind != 'former union territory'
    left join ahead
        on latest.area = ahead.area and targets.target = ahead.target and targets.year = ahead.year
),

finished as (
    select
        * exclude (direction, is_met, years_left, caveat),
        case
            when is_met then 'met'
            when not is_met then 'missed'
            when probability > 0.8 then 'likely'
            when probability < 0.2 then 'unlikely'
            when probability is not null then 'uncertain'
            else 'no forecast'
        end as status,
        case
            when is_met is not null then if(is_met, 0, null)
            when direction * (latest - goal) >= -1e-9 then 0
            when measure = 'e0' then (goal - latest) / years_left
            else power(goal / latest, 1 / years_left) - 1
        end as pace_needed,
        caveat
    from compared
)

{{ worded('finished', 'area, year, target') }}
