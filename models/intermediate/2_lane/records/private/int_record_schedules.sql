with

counts as (select * from {{ ref('int_record_counts') }}),

surveys as (select * from {{ ref('int_surveys') }}),

age_groups as (
    select
        from_month,
        cast(from_month / 12 as integer) as age,
        cast((lead(from_month) over (order by from_month) - from_month) / 12 as integer) as width
    from {{ ref('survey_age_groups') }}
    where origin = 'households'
),

tables as (
    select
        group_id,
        survey,
        {{ population_key() }},
        {{ choice_var('survey_rule', ['careful', 'paper']) }} = 'careful'
        and count(case when origin = 'births' and exposure > 0 then 1 end) = 2 as has_births
    from counts
    group by group_id, survey, {{ population_key() }}
    having count(case when origin = 'households' then 1 end) > 0
),

every_age as (
    select
        tables.*,
        age_groups.*,
        if(tables.has_births and age_groups.age < 5, 'births', 'households') as origin
    from tables
    cross join age_groups
),

schedules as (
    select
        every_age.group_id,
        {{ population_key('every_age') }},
        every_age.survey,
        windows.year_from,
        windows.year_to,
        every_age.age,
        every_age.width,
        every_age.origin,
        every_age.from_month,
        coalesce(counts.deaths, 0) as deaths,
        coalesce(counts.exposure, 0) as exposure,
        coalesce(counts.deaths_variance, 0) as deaths_variance,
        case
            when every_age.area = surveys.whole and surveys.caveat is not null then surveys.caveat
            when instr(surveys.partial_areas, '|' || every_age.area || '|') > 0
                then {{ caveat('some_districts') }}
        end as caveat
    from every_age
    inner join surveys on every_age.source = surveys.source and every_age.survey = surveys.survey
    inner join {{ ref('int_survey_windows') }} as windows
        on
            every_age.source = windows.source
            and every_age.survey = windows.survey
            and every_age.area = windows.area
    left join counts
        on
            every_age.group_id = counts.group_id
            and every_age.sex = counts.sex
            and every_age.origin = counts.origin
            and every_age.from_month = counts.from_month
),

expected as (
    select
        *,
        {{ expected_deaths('source, survey, age') }} as expected_deaths
    from schedules
)

select
    *,
    {{ too_thin('group_id, sex') }} as too_thin
from expected
