{%- set is_cohort = "origin = 'history' and " ~ is_cohort_rule() %}
{%- set history_months = whole_number_var('birth_history_months', 1) %}

with

surveys as (select * from {{ ref('int_surveys') }}),

age_groups as (
    select * from {{ ref('survey_age_groups') }}
    where origin != 'households'
),

-- Ages are in months. Births and interviews are placed in the middle of their months.
births as (
    select
        records.*,
        surveys.recall_months,
        records.age as age_from,
        floor(records.interview) - records.born as age_at_interview
    from {{ ref('int_placed_records') }} as records
    inner join surveys on records.source = surveys.source and records.survey = surveys.survey
    where records.record = 'birth'
),

passages as (
    select
        births.*,
        age_groups.origin,
        age_groups.from_month,
        age_groups.to_month,
        -- From the second birthday on, an age at death is recorded in whole years. The DHS
        -- Program takes such deaths to fall at the birthday, and child mortality follows it.
        case
            when age_groups.origin = 'history' then 1
            when births.age_from >= 24 and births.age_from % 12 = 0
                then greatest(least(births.age_at_interview - births.age_from, 12), 1)
            else 1
        end as age_span,
        greatest(
            age_groups.from_month,
            births.age_at_interview - if(
                age_groups.origin = 'history',
                {{ history_months }},
                births.recall_months
            )
        ) as enters,
        least(age_groups.to_month, births.age_at_interview) as leaves
    from births
    cross join age_groups
),

by_person_time as (
    select
        *,
        case
            when age_from is null then 0
            else
                greatest(least(leaves, age_from + age_span) - greatest(enters, age_from), 0)
                / age_span
        end as deaths,
        case
            when age_from is null then leaves - enters
            else {{ months_past('enters') }} - {{ months_past('leaves') }}
        end as months
    from passages
    where enters < leaves and not ({{ is_cohort }})
),

-- DHS's rule counts the children who entered an age group, and half of those whom the window cut.
-- The youngest who died count in full, as deaths and as children, since their fate is known.
cohorts as (
    select
        *,
        if(age_at_interview > {{ history_months }} + from_month, 0.5, 1) as share_of_death,
        if(age_at_interview <= to_month, 0.5, 1) as share_seen
    from passages
    where
        {{ is_cohort }}
        and age_at_interview > from_month and age_at_interview <= {{ history_months }} + to_month
        and coalesce(age_from >= from_month, true)
),

-- Each child brings the group's whole width, so that deaths over years, times it, is a probability.
by_cohort as (
    select
        *,
        if(age_from < to_month, share_of_death, 0) as deaths,
        least(share_of_death, if(age_from < to_month, 1, share_seen)) * (to_month - from_month)
            as months
    from cohorts
),

{%- set columns = 'segment_id, replicate, sex, origin, from_month, weight, deaths, months' %}

contributions as (
    select {{ columns }} from by_person_time
    union all
    select {{ columns }} from by_cohort
)

select
    segment_id,
    replicate,
    sex,
    origin,
    from_month,
    {{ weighted_counts() }}
from contributions
group by segment_id, replicate, sex, origin, from_month
