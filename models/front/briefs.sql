-- noqa: disable=AM07
with

topics (place, topic, chart) as (
    values
    (1, 'Where it stands', 'level'),
    (2, 'How it has moved', 'trend'),
    (3, 'Which ages cost it most', 'cost'),
    (4, 'The pandemic', 'losses'),
    (5, 'The outlook', 'forecast'),
    (6, 'Its register of deaths', 'registration'),
    (7, 'The targets', 'forecast'),
    (8, 'Its districts', 'districts'),
    (9, 'Its people', 'level'),
    (10, 'Beside other countries', 'level')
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
        chart_points=ref('chart_points'),
        targets=ref('targets')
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
    coalesce(paragraphs.text, charts.reason) as text,
    paragraphs.basis,
    paragraphs.credit,
    {{ passed_caveat('paragraphs') }},
    {{ headlines('paragraphs.caveat_codes') }}.warning as warning  -- noqa: RF02
from {{ ref('areas') }} as areas
cross join topics
inner join {{ ref('charts') }} as charts on topics.chart = charts.chart
left join paragraphs on areas.area = paragraphs.area and topics.place = paragraphs.place
where areas.kind != 'former union territory'
order by areas.area, position
