{{ config(post_hook="{{ rank_kept_sources_again(ref('sources')) }}") }}
-- noqa: disable=AM07

with

charts as (select * from {{ ref('charts') }}),

of_levels as (
    {{ points_of_levels(
        chart_levels=ref('int_chart_levels'),
        trends=in_batch(ref('trends')),
        forecasts=in_batch(ref('forecasts')),
        outlook_history=in_batch(ref('int_outlook_history')),
        trend_fits=in_batch(ref('trend_fits')),
        period_tables=ref('int_period_tables'),
        forecast_populations=in_batch(ref('forecast_populations'))
    ) }}
),

of_change as (
    {{ points_of_change(
        chart_levels=ref('int_chart_levels'),
        crossover_years=in_batch(ref('crossover_years')),
        convergence=in_batch(ref('convergence')),
        decompositions=in_batch(ref('decompositions')),
        state_gaps=ref('int_state_gaps'),
        crossovers=ref('int_crossovers'),
        lifespan_inequality=in_batch(ref('lifespan_inequality')),
        areas=ref('areas')
    ) }}
),

of_parts as (
    {{ points_of_parts(
        chart_levels=ref('int_chart_levels'),
        fitted_registers=in_batch(ref('int_fitted_registers')),
        district_life_expectancy=in_batch(ref('district_life_expectancy')),
        best_district_estimates=in_batch(ref('best_district_estimates')),
        group_gaps=in_batch(ref('group_gaps')),
        causes_of_death=in_batch(ref('causes_of_death'), 'cause_source')
    ) }}
),

of_deaths as (
    {{ points_of_deaths(
        life_expectancy_losses=in_batch(ref('life_expectancy_losses')),
        excess_deaths=in_batch(ref('excess_deaths')),
        death_registration=ref('death_registration')
    ) }}
),

points as (
    select * from of_levels
    union all by name
    select * from of_change
    union all by name
    select * from of_parts
    union all by name
    select * from of_deaths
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
    {{ source_rank('every_row') }} as source_rank,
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
