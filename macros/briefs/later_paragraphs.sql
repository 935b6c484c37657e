{#- The briefs' paragraphs on the pandemic, the outlook, the register, the targets and the districts.
    `forecasts` and `districts` have the caveats, in words, of `outlook` and of `estimates`. -#}
{% macro later_paragraphs(estimates, outlook, forecasts, losses, excess, registration, targets, districts) %}
with

ahead as (
    select
        place as area,
        year,
        {%- for column in ['value', 'value_lower', 'value_upper'] %}
        max({{ column }}) filter (where sex = 'total') as {{ column }},
        {%- endfor %}
        max(value) filter (where sex = 'male') as men,
        max(value) filter (where sex = 'female') as women
    from {{ outlook }}
    where measure = 'e0'
    group by place, year
    qualify year = max(year) over (partition by place)
),

tolls as (
    select
        *,
        source in {{ bundled_with_role('register') }} as is_registered
    from {{ excess }}
    qualify year = max(year) over ()
),

dated_targets as (
    select
        targets.*,
        if(targets.measure = 'e0', 1, 1000) as scale,
        printf(if(targets.measure = 'e0', '%.1f', '%.0f'), scale * latest) || ' in ' || estimates.period as said
    from {{ targets }} as targets
    inner join {{ estimates }} as estimates
        on targets.area = estimates.place and estimates.sex = estimates.residence
        and targets.latest_year = (estimates.year_from + estimates.year_to) / 2
        and estimates.measure = case targets.measure
            when 'imr' then 'infant_mortality' when 'u5mr' then 'under_five_mortality' else 'e0'
        end
),

-- The shortest caveat is that of a district with nothing of its own to add.
spreads as (
    select
        coalesce(state, 'India') as area,
        min(source) as credit,
        min({{ period_label() }}) as period,
        count(*) as districts,
        min(e0) as lowest,
        max(e0) as highest,
        median(e0_upper - e0) as margin,
        {%- for column in caveat_columns().split() %}
        arg_min({{ column }}, (length(caveat_codes), district, state)) as {{ column }},
        {%- endfor %}
    from {{ districts }} as districts
    where sex = 'total'
    group by rollup (districts.state)
)

select
    area,
    'pandemic' as subject,
    1 as step,
    printf('In %d, life expectancy was ', year_to) || if(
        abs(e0_loss) < 0.05, 'on its trend.',
        printf('%.1f years %s its trend', abs(e0_loss), if(e0_loss < 0, 'above', 'below'))
        || if(reading = 'within the noise', ', which could be chance.', '.')
    ) as text,
    'computed' as basis,
    source as credit,
    {{ passed_caveat() }}
from {{ losses }}
where source in {{ bundled_with_role('official_rates') }} and dimension = 'all' and age = 0
qualify year = max(year) over ()

union all by name

select
    area,
    'pandemic' as subject,
    2 + is_registered::integer as step,
    coalesce(
        printf('By %s, deaths in %d were ', if(is_registered, 'the register', 'the survey'), year) || if(
            abs(excess_share) < 0.005, 'about as many as expected.',
            printf('%.0f%% %s those expected', abs(100 * excess_share), if(excess < 0, 'below', 'above'))
            || if(reading = 'within the noise', ', which could be chance.', '.')
        ),
        printf('For %d, %s has no steady years to compare with.', year, if(is_registered, 'the register', 'the survey'))
    ) as text,
    if(excess is null, null, 'computed') as basis,
    source as credit,
    {{ passed_caveat() }}
from tolls

union all by name

select
    area,
    'outlook' as subject,
    'If past trends go on, life expectancy will be ' || {{ said('value') }} || ' years in ' || year
    || {{ said_limits('value_lower', 'value_upper') }}
    || coalesce(': ' || {{ said('women') }} || ' for women, and ' || {{ said('men') }} || ' for men', '')
    || '.' as text,
    'forecast' as basis,
    source as credit,
    {{ passed_caveat() }}
from ahead
inner join {{ forecasts }} using (area, year)
where source in {{ bundled_with_role('series') }} and sex = 'total' and age = 0

union all by name

select
    area,
    'register' as subject,
    printf(
        'In %d it registered %.0f deaths for every 100 that the survey''s death rate implies.',
        year, 100 * completeness
    ) as text,
    'computed' as basis,
    {{ bundled("'crs'") }} as credit,
    {{ passed_caveat() }}
from {{ registration }}
where completeness is not null
qualify year = max(year) over (partition by area)

union all by name

select
    area,
    'targets' as subject,
    row_number() over (partition by area order by year, target) as step,
    printf(case measure
        when 'e0' then 'A life expectancy of %.0f'
        when 'imr' then 'At most %.0f infant deaths per 1,000 births'
        else 'At most %.0f deaths under age 5 per 1,000 births'
    end, scale * goal) || ' by ' || year || ' (' || policy || '): ' || status || case
        when observed is not null or probability is null then ''
        when probability >= 0.99 then ', with a chance of 99% or more'
        when probability <= 0.01 then ', with a chance of 1% or less'
        else printf(', with a chance of %.0f%%', 100 * probability)
    end || if(latest_basis = 'modelled', '. It is modelled at ', '. It was ') || said || '.' as text,
    if(forecast is null, latest_basis, 'forecast') as basis,
    {{ bundled("'official_targets'") }} as credit,
    {{ passed_caveat() }}
from dated_targets

union all by name

select
    area,
    'districts' as subject,
    if(
        districts = 1,
        'It is a single district, so the district''s life expectancy in ' || period || ' is that of ' || area || '.',
        printf(
            'For %s, the figures of its %d districts %s years. The 95%% limits of a typical one are %.0f years '
            || 'either way, so they cannot be ranked.',
            period,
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
from spreads

{% endmacro %}
