-- noqa: disable=AM07
with

topics (place, subject, topic, reason) as (
    values
    (1, 'level', 'Where it stands', 'There is no figure.'),
    (2, 'trend', 'How it has moved', 'There is no figure.'),
    (3, 'sexes', 'Women and men', 'There is no figure by sex.'),
    (4, 'ages', 'Which ages cost it most', 'The survey gives no death rates by age for it.'),
    (5, 'pandemic', 'The pandemic', 'No years were marked as those of a pandemic.'),
    (6, 'outlook', 'The outlook', 'There is no forecast, since that needs death rates by age.'),
    (7, 'register', 'Its register of deaths', 'No count of registered deaths was published.'),
    (8, 'targets', 'The targets', 'There is no figure to hold against them.'),
    (9, 'districts', 'Its districts', 'There are no figures for its districts.'),
    (10, 'people', 'Its people', 'There is no projection of its people.'),
    (11, 'avoidable', 'Avoidable deaths', 'There are no death rates by age to compare.'),
    (12, 'world', 'Beside other countries', 'There is no figure to compare.')
),

figures as (
    {{ with_shared_errors(
        ref('front_estimates'), ref('front_places'), ref('front_measures'), ref('int_samples')
    ) }}
),

earlier as (
    {{ first_paragraphs(
        estimates='figures',
        best=ref('int_best_estimates'),
        child_rates=ref('int_child_rates'),
        state_gaps=ref('int_state_gaps')
    ) }}
),

later as (
    {{ later_paragraphs(
        estimates=ref('front_estimates'),
        outlook=ref('front_outlook'),
        forecasts=ref('forecasts'),
        losses=ref('life_expectancy_losses'),
        excess=ref('excess_deaths'),
        registration=ref('death_registration'),
        targets=ref('targets'),
        districts=ref('best_district_estimates')
    ) }}
),

people as (
    {{ people_paragraphs(
        estimates=ref('front_estimates'),
        outlook=ref('front_outlook'),
        coded=ref('int_people_measures'),
        countries=ref('un_life_expectancy')
    ) }}
),

paragraphs as (
    select * from people
    union all by name
    select * from earlier
    union all by name
    select * from later
)

select
    areas.area,
    cast(row_number() over (
        partition by areas.area order by topics.place, paragraphs.step
    ) as integer) as position,
    topics.topic,
    topics.subject,
    coalesce(paragraphs.text, topics.reason) as text,
    paragraphs.basis,
    paragraphs.credit,
    {{ passed_caveat('paragraphs') }},
    {{ headlines('paragraphs.caveat_codes') }}.warning as warning  -- noqa: RF02
from {{ ref('areas') }} as areas
cross join topics
left join paragraphs on areas.area = paragraphs.area and topics.subject = paragraphs.subject
where areas.kind != 'former union territory'
order by areas.area, position
