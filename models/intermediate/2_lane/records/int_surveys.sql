with

surveys as (
    select
        source,
        survey,
        coalesce(max(window_months), {{ whole_number_var('recall_months', 1) }}) as recall_months,
        count(*) filter (where record = 'death' and {{ is_doubtful_age() }})
        / nullif(count(*) filter (where record = 'death'), 0) as doubtful_share
    from {{ person_records() }}
    group by source, survey
)

select
    surveys.source,
    surveys.survey,
    names.whole,
    names.caveat,
    surveys.recall_months,
    names.partial_areas,
    surveys.doubtful_share
from surveys
inner join {{ ref('stg_imports__surveys') }} as names
    on surveys.source = names.source and surveys.survey = names.survey
