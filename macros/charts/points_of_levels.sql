{#- The points of the charts of levels, trends and forecasts. -#}
{% macro points_of_levels(
    chart_levels, trends, forecasts, outlook_history, trend_fits, period_tables,
    forecast_populations
) %}
{%- set people = 'source, area, sex, residence' %}

with

levels as (
    select
        *,
        e0 as value,
        e0_lower as value_lower,
        e0_upper as value_upper
    from {{ chart_levels }}
    where dimension = 'all'
),

figures as (
    select
        {{ people }},
        year as x,
        value,
        value_lower,
        value_upper,
        period,
        basis,
        credit,
        {{ passed_caveat() }},
        -- Until it was divided, the name stood for a larger state.
        major_territory != '' as is_undivided,
        is_in_own_series,
        year_to + (year_to - year_from) / 1000 as recency
    from levels
),

segments as (
    select
        {{ people }},
        year_from,
        coalesce(
            printf('From %g to %g it changed by %+.2f%% a year', year_from, year_to, apc)
            || coalesce({{ said_limits('apc_lower', 'apc_upper', 2) }}, '') || '.',
            note
        ) as summary,
        segment,
        {{ passed_caveat() }}
    from {{ trends }}
    where dimension = 'all'
),

forecasts as (
    select
        forecasts.*,
        if(forecasts.age = 0, 'at birth', 'at age 60') as variant
    from {{ forecasts }} as forecasts
    where forecasts.is_default and forecasts.dimension = 'all' and forecasts.age in (0, 60)
),

starts as (select distinct {{ people }}, age, variant from forecasts),

-- What each forecast follows on from. For the best estimates, that is also SRS's single years.
annual as (
    select
        {{ people }},
        year,
        age,
        ex,
        table_source as credit,
        concat_ws(
            chr(10),
            {{ caveat('single_year') }},
            {{ caveat('other_territory', "nullif(territory, '')") }},
            {{ caveat('shock_in_period', shock_years_in('year_from', 'year_to')) }}
        ) as caveat
    from {{ outlook_history }}
    where year_from = year_to
),

worded_annual as ({{ worded('annual', 'year') }})

select
    figures.* exclude (is_undivided, is_in_own_series),
    'level' as chart,
    figures.period as variant,
    if(figures.is_undivided, 'Undivided ', '') || figures.area as label
from figures

union all by name

select
    figures.* exclude (is_undivided, is_in_own_series, recency),
    'trend' as chart,
    if(figures.is_undivided, 'Undivided state', null) as series,
    figures.period as label
from figures
where figures.is_in_own_series

union all by name

select
    {{ people }},
    'trend' as chart,
    'Trend' as series,
    {{ period_label('fits.year_from', 'fits.year_to') }} as label,
    fits.year as x,
    fits.fitted_e0 as value,
    'fitted' as basis,
    segments.summary,
    {{ passed_caveat('segments') }}
from {{ trend_fits }} as fits
inner join segments using ({{ people }}, segment)
where fits.dimension = 'all'

union all by name

select
    {{ people }},
    'forecast' as chart,
    variant,
    -age as recency,
    'Forecast' as series,
    cast(year as varchar) as label,
    year as x,
    ex as value,
    ex_lower as value_lower,
    ex_upper as value_upper,
    'forecast' as basis,
    if(
        year = max(year) over (partition by {{ people }}),
        {{ said('ex') }} || ' years in ' || year
        || {{ said_limits('ex_lower', 'ex_upper') }} || '.',
        null
    ) as summary,
    {{ passed_caveat() }}
from forecasts

union all by name

select
    {{ people }},
    'forecast' as chart,
    starts.variant,
    -starts.age as recency,
    if(levels.major_territory != '', 'Undivided state', null) as series,
    levels.period as label,
    levels.year as x,
    if(starts.age = 0, levels.e0, coalesce(levels.e60, tables.ex)) as value,
    levels.basis,
    levels.credit,
    {{ passed_caveat('levels') }}
from starts
inner join levels using ({{ people }})
left join {{ period_tables }} as tables
    on levels.table_id = tables.table_id and starts.age = tables.age
where
    levels.is_in_own_series and (starts.age = 0 or coalesce(levels.e60, tables.ex) is not null)
    and (not levels.is_best or levels.year >= 2005)

union all by name

select
    {{ people }},
    'forecast' as chart,
    starts.variant,
    -age as recency,
    'Single years' as series,
    printf('%g', worded_annual.year) as label,
    worded_annual.year as x,
    worded_annual.ex as value,
    'computed' as basis,
    worded_annual.credit,
    {{ passed_caveat('worded_annual') }}
from starts
inner join worded_annual using ({{ people }}, age)

union all by name

select
    {{ people }},
    'forecast' as chart,
    'at birth' as variant,
    0 as recency,
    series.note as summary
from {{ forecast_populations }} as series
anti join starts using ({{ people }})
where series.dimension = 'all' and series.source not in {{ bundled_with_role('series') }}

{% endmacro %}
