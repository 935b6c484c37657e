with

limits (months) as (values (1), (12), (60)),

schedules as (
    select
        age_groups.*,
        limits.months,
        power(age_groups.hazard / nullif(age_groups.deaths, 0), 2) * age_groups.deaths_variance
            as poisson_variance
    from {{ ref('int_child_schedules') }} as age_groups
    inner join limits on age_groups.from_month < limits.months
),

hazards as (
    select
        group_id,
        survey,
        {{ population_key() }},
        months,
        too_thin,
        {{ exact_sum('if(too_thin is null, hazard, null)') }} as hazard,
        {{ z95() }} * sqrt({{ exact_sum('poisson_variance * 1e6') }} / 1e6) as poisson_margin
    from schedules
    group by group_id, survey, {{ population_key() }}, months, too_thin
),

replicates as (
    select
        group_id,
        sex,
        schedules.months,
        {{ exact_sum('hazard * (rate_ratio - 1)') }} as change
    from schedules
    inner join {{ ref('int_record_replicates') }} as ratios
        using (group_id, sex, origin, from_month)
    group by group_id, sex, schedules.months, ratios.replicate
),

margins as (
    select
        group_id,
        sex,
        months,
        {{ jackknife_margin('change') }} as cluster_margin
    from replicates
    group by group_id, sex, months
)

select
    hazards.survey,
    {{ population_key() }},
    months,
    hazards.too_thin,
    hazards.hazard,
    if(hazards.too_thin is null, coalesce(margins.cluster_margin, hazards.poisson_margin), null)
        as margin
from hazards
left join margins using (group_id, sex, months)
