{#- The briefs' paragraphs on the pandemic, the outlook, the register, the targets and the districts. -#}
{% macro later_paragraphs(estimates, outlook, chart_points, targets) %}
with

points as (
    select * from {{ chart_points }}
    where is_default and residence = 'total' and value is not null
),

latest as (
    select * from points
    where variant_rank = 1
),

ahead as (
    select
        outlook.place as area,
        outlook.year,
        outlook.sex,
        outlook.value,
        outlook.value_lower,
        outlook.value_upper,
        max(outlook.value) filter (where outlook.sex = 'male') over last_year as men,
        max(outlook.value) filter (where outlook.sex = 'female') over last_year as women,
        latest.credit,
        {{ passed_caveat('latest') }}
    from {{ outlook }} as outlook
    inner join latest on (outlook.place, outlook.sex, outlook.year) = (latest.area, latest.sex, latest.x)
    where outlook.measure = 'e0' and latest.chart = 'forecast' and latest.basis = 'forecast'
    window last_year as (partition by outlook.place, outlook.year)
    qualify outlook.sex = 'total' and outlook.year = max(outlook.year) over (partition by outlook.place)
),

targets as (
    select
        *,
        if(measure = 'e0', 1, 1000) as scale,
        if(measure = 'e0', '%.1f', '%.0f') as style
    from {{ targets }}
),

-- The shortest caveat is that of a district with nothing of its own to add.
districts as (
    select
        area,
        credit,
        count(*) as districts,
        min(estimates.value) as lowest,
        max(estimates.value) as highest,
        median(estimates.value_upper - estimates.value) as margin,
        {%- for column in caveat_columns().split() %}
        arg_min(latest.{{ column }}, (length(latest.caveat_codes), label)) as {{ column }},
        {%- endfor %}
    from latest
    inner join {{ estimates }} as estimates
        on estimates.place = {{ district_place('latest.label', 'latest.area') }} and latest.sex = estimates.sex
    where chart = 'districts' and latest.sex = 'total'
    group by area, credit
)

select
    area,
    4 as place,
    1 as step,
    'In ' || variant || ', life expectancy was ' || {{ said('abs(value)') }}
    || if(value < 0, ' years above', ' years below') || ' its earlier trend'
    || replace({{ said_limits('value_lower', 'value_upper') }}, 'limits', 'limits of the loss')
    || '.'
        as text,
    basis,
    credit,
    {{ passed_caveat() }}
from latest
where chart = 'losses' and sex = 'total'

union all by name

select
    area,
    4 as place,
    if(chart = 'excess_srs', 2, 3) as step,
    if(chart = 'excess_srs', 'By SRS''s death rate', 'By the register') || ', deaths in ' || variant
    || ' were ' || {{ said('abs(value)', 0) }} || if(value < 0, '% below', '% above')
    || ' those expected' || {{ said_limits('value_lower', 'value_upper', 0) }} || '.' as text,
    basis,
    credit,
    {{ passed_caveat() }}
from latest
where chart in ('excess_srs', 'excess_registered')

union all by name

select
    area,
    4 as place,
    if(chart = 'excess_srs', 2, 3) as step,
    if(chart = 'excess_srs', 'SRS''s death rate', 'The register')
    || ' gives no figure for the excess deaths of ' || variant || '.' as text,
    {{ passed_caveat() }}
from {{ chart_points }}
where
    chart in ('excess_srs', 'excess_registered')
    and is_default and variant_rank = 1 and value is null and variant != ''

union all by name

select
    area,
    5 as place,
    'If past trends go on, it will be ' || {{ said('value') }} || ' years in ' || year
    || {{ said_limits('value_lower', 'value_upper') }}
    || coalesce(
        ': ' || {{ said('women') }} || ' for women, and ' || {{ said('men') }} || ' for men', ''
    )
    || '.' as text,
    'forecast' as basis,
    credit,
    {{ passed_caveat() }}
from ahead

union all by name

select
    area,
    6 as place,
    'In ' || variant || ' it registered ' || {{ said('value', 0) }}
    || ' deaths for every 100 that SRS''s death rate implies.' as text,
    basis,
    credit,
    {{ passed_caveat() }}
from points
where chart = 'registration' and basis = 'computed'
qualify x = max(x) over (partition by area)

union all by name

select
    area,
    7 as place,
    row_number() over (partition by area order by year, target) as step,
    printf(case measure
        when 'e0' then 'A life expectancy of %.0f'
        when 'imr' then 'At most %.0f infant deaths per 1,000 births'
        else 'At most %.0f deaths under age 5 per 1,000 births'
    end, scale * goal) || ' by ' || year || ' (' || policy || '): ' || case
        when observed is not null then status || ', at ' || printf(style, scale * observed)
        when probability is null
            then 'no forecast, and the latest figure is ' || printf(style, scale * latest)
        else
            status || ', with a chance of ' || case
                when probability >= 0.99 then '99% or more'
                when probability <= 0.01 then '1% or less'
                else printf('%.0f%%', 100 * probability)
            end || '. The latest figure is ' || printf(style, scale * latest)
            || ', and the forecast ' || printf(style, scale * forecast)
    end || '.' as text,
    if(forecast is null, latest_basis, 'forecast') as basis,
    {{ bundled("'official_targets'") }} as credit,
    {{ passed_caveat() }}
from targets

union all by name

select
    area,
    8 as place,
    if(
        districts = 1,
        'It has one district, whose life expectancy is therefore its own.',
        printf(
            'The figures for its %d districts %s years, '
            || 'and the 95%% limits of a typical one are %.0f years either way.',
            districts,
            if(
                round(lowest, 1) = round(highest, 1),
                printf('are all %.1f', lowest),
                printf('run from %.1f to %.1f', lowest, highest)
            ),
            margin
        )
    ) as text,
    'modelled' as basis,
    credit,
    {{ passed_caveat() }}
from districts

{% endmacro %}
