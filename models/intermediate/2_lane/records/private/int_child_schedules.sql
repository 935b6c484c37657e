{%- set over = 'over (partition by group_id, sex)' %}

with

age_groups as (
    select * from {{ ref('survey_age_groups') }}
    where origin = 'history'
),

counts as (
    select
        counts.*,
        counts.deaths / nullif(counts.exposure, 0) * (age_groups.to_month - counts.from_month) / 12
            as per_child,
        {{ expected_deaths('source, survey, from_month') }} as expected_deaths
    from {{ ref('int_record_counts') }} as counts
    inner join age_groups using (origin, from_month)
)

select
    *,
    -- By the cohort rule that ratio is a probability, which a few children could take to 1.
    if({{ is_cohort_rule() }}, -ln(1 - if(per_child > 0.999, 0.999, per_child)), per_child)
        as hazard,
    case
        {{ when_too_small(over, whole_number_var('least_deaths', 0) | int // 2) }}
        when count(per_child) {{ over }} < (select count(*) from age_groups)
            then 'No child in the sample lived through one of its age groups.'
    end as too_thin
from counts
