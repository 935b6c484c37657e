with

surveys as (select * from {{ ref('int_surveys') }}),

by_month as (
    select
        source,
        survey,
        area,
        floor(interview) as closes,
        {{ exact_sum('weight') }} as weight
    from {{ person_records() }}
    group by source, survey, area, floor(interview)
),

choices as ({{ integers('is_total', 0, 1) }}),

windows as (
    select
        by_month.source,
        by_month.survey,
        if(choices.is_total = 1, surveys.whole, by_month.area) as area,
        by_month.closes,
        by_month.weight,
        surveys.recall_months
    from by_month
    inner join surveys on by_month.source = surveys.source and by_month.survey = surveys.survey
    cross join choices
    where choices.is_total = 0 or surveys.whole is not null
),

with_last_year as (
    select
        *,
        max({{ year_of('closes - 1') }}) over (partition by source, survey, area) as year_to
    from windows
),

periods as (
    select
        source,
        survey,
        area,
        year_to,
        {{ year_of('min(closes - recall_months)') }} as year_from,
        {{ year_of('min(closes) - ' ~ whole_number_var('birth_history_months', 1)) }}
            as history_from,
        sum(weight * least(greatest(closes - (year_to - 1900) * 12 - 1, 0), recall_months))
        / nullif(sum(weight * recall_months), 0) as share_in_last_year
    from with_last_year
    group by source, survey, area, year_to
)

select
    source,
    survey,
    area,
    year_from,
    year_to,
    history_from,
    if(share_in_last_year < 0.1, year_to - 1, year_to) as last_full_year
from periods
