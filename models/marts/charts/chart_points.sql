-- noqa: disable=AM07
with

charts as (select * from {{ ref('charts') }}),

points as (
    {%- for model in ['levels', 'change', 'parts', 'deaths'] %}
        select * from {{ ref('int_points_of_' ~ model) }}
        {{ 'union all by name' if not loop.last }}
    {%- endfor %}
),

filled as (
    select
        * replace (
            coalesce(sex, 'total') as sex,
            coalesce(residence, 'total') as residence
        )
    from points
),

-- So that no area's chart is empty without a word.
lacking as (
    select
        charts.chart,
        charts.default_source as source,
        areas.area,
        'total' as sex,
        'total' as residence
    from charts
    cross join {{ ref('areas') }} as areas
    where charts.default_source is not null and areas.kind != 'former union territory'
    except
    select
        chart,
        source,
        area,
        sex,
        residence
    from filled
),

every_row as (
    select * from filled
    union all by name
    select * from lacking
)

select
    chart,
    every_row.source,
    every_row.area,
    every_row.sex,
    every_row.residence,
    coalesce(every_row.variant, '') as variant,
    coalesce(every_row.series, '') as series,
    coalesce(every_row.label, every_row.area) as label,
    cast(every_row.x as double) as x,
    every_row.value,
    every_row.value_lower,
    every_row.value_upper,
    if(every_row.value is null, null, coalesce(every_row.basis, 'computed')) as basis,
    every_row.period,
    coalesce(every_row.credit, every_row.source) as credit,
    every_row.lgd_code,
    if(
        every_row.value is null,
        coalesce(every_row.summary, every_row.caveat_warnings, charts.reason),
        every_row.summary
    ) as summary,
    (every_row.source is not distinct from charts.default_source) as is_default,
    cast(dense_rank() over (
        partition by chart
        order by not is_default, sources.origin, sources.priority, every_row.source
    ) as integer) as source_rank,
    cast(dense_rank() over (
        partition by chart, every_row.source, every_row.area, every_row.sex, every_row.residence
        order by -every_row.recency, every_row.variant
    ) as integer) as variant_rank,
    {{ passed_caveat('every_row') }}
from every_row
inner join charts using (chart)
left join {{ ref('sources') }} as sources on every_row.source = sources.source
order by
    chart, source_rank, every_row.area, every_row.sex, every_row.residence, variant_rank, series, x,
    label
