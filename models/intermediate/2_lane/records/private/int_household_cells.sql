{%- set is_careful = choice_var('survey_rule', ['careful', 'paper']) ~ " = 'careful'" %}

with

records as (
    select * from {{ ref('int_placed_records') }}
    where record != 'birth'
),

surveys as (select * from {{ ref('int_surveys') }}),

age_groups as (
    select * from {{ ref('survey_age_groups') }}
    where origin = 'households'
),

-- Times are in months. The window closes as the month of the interview begins.
timed as (
    select
        records.*,
        surveys.recall_months,
        floor(records.interview) as closes,
        floor(records.interview) - surveys.recall_months as opens,
        (records.died_year - 1900) * 12 + coalesce(records.died_month, 1) as died_from,
        least(
            (records.died_year - 1900) * 12 + coalesce(records.died_month, 12) + 1,
            records.interview
        ) as died_to,
        case
            when records.sex is null or records.age is null then null
            when not ({{ is_careful }} and {{ is_doubtful_age() }}) then records.age_unit
            when
                records.age_unit = 'months'
                and {{ choice_var('doubtful_months', ['years', 'unknown']) }} = 'years'
                then 'years'
        end as unit
    from records
    inner join surveys on records.source = surveys.source and records.survey = surveys.survey
),

-- A death dated by its year alone lies partly in the window.
shared as (
    select
        *,
        case unit when 'years' then 12 when 'months' then 1 when 'days' then 12e0 / 365 end
            as age_span,
        case
            when died_from < died_to
                then
                    greatest(least(died_to, closes) - greatest(died_from, opens), 0)
                    / (died_to - died_from)
            when died_from is not null then 0
        end as in_window
    from timed
),

-- An undated death is as likely to be in the window as the dated ones are.
dated as (
    select
        source,
        survey,
        {{ exact_sum('weight * in_window') }} / nullif({{ exact_sum('weight') }}, 0) as usual_share
    from shared
    where record = 'death' and died_from is not null
    group by source, survey
),

-- How much of each person died in the window and how much was alive as it opened, and when they
-- had the recorded age.
people as (
    select
        shared.*,
        shared.age * shared.age_span as age_from,
        case
            when shared.record = 'resident' then 0
            when not {{ is_careful }} and shared.window_months is null then 1
            else coalesce(shared.in_window, dated.usual_share, 1)
        end as died,
        case
            when shared.record = 'resident' then 1
            when shared.died_from is null then coalesce(dated.usual_share, 1)
            when shared.died_from >= shared.died_to then 0
            else
                greatest(shared.died_to - greatest(shared.died_from, shared.opens), 0)
                / (shared.died_to - shared.died_from)
        end as exposed,
        case
            when shared.record = 'resident' then shared.interview
            when shared.died_from is null then (shared.opens + shared.closes) / 2
            else (greatest(shared.died_from, shared.opens) + shared.died_to) / 2
        end as aged_at
    from shared
    left join dated on shared.source = dated.source and shared.survey = dated.survey
),

years_of_age as ({{ integers('years_old', 0, 130) }}),

-- The age groups that someone of each age can have passed through in the window.
reach as (
    select distinct
        surveys.recall_months,
        years_of_age.years_old,
        age_groups.from_month,
        age_groups.to_month
    from surveys
    cross join years_of_age
    cross join age_groups
    where
        age_groups.from_month <= 12 * years_of_age.years_old
        and age_groups.to_month >= 12 * years_of_age.years_old - surveys.recall_months
),

passages as (
    select
        people.*,
        reach.from_month,
        reach.to_month,
        coalesce(people.age_from < reach.to_month, true) as is_last_group,
        people.aged_at - people.opens as since_opening,
        greatest(people.aged_at - people.closes, 0) as since_closing
    from people
    left join reach
        on
            people.recall_months = reach.recall_months
            and cast(floor(people.age_from / 12) as integer) = reach.years_old
),

contributions as (
    select
        *,
        if(is_last_group, died, 0) as deaths,
        case
            -- The paper takes those alive now to have had their present age for three years.
            when not {{ is_careful }}
                then if(record = 'resident' and is_last_group, coalesce(window_months, 36), 0)
            when from_month is null then exposed * (since_opening - since_closing)
            else
                exposed
                * ({{ months_in_group('since_closing') }} - {{ months_in_group('since_opening') }})
        end as months
    from passages
)

select
    segment_id,
    replicate,
    sex,
    'households' as origin,
    from_month,
    {{ weighted_counts() }}
from contributions
group by segment_id, replicate, sex, from_month
