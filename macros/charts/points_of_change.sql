{#- The points of the charts of change, of gaps by age, and of inequality. -#}
{% macro points_of_change(
    chart_levels, crossover_years, convergence, decompositions, state_gaps, crossovers,
    lifespan_inequality, areas
) %}
{%- set people = 'source, area, sex, residence' %}

with

levels as (select * from {{ chart_levels }}),

verdicts as (
    select
        *,
        concat_ws(' ', 'Against age ' || pivot_age || ', a newborn ' || case
            when status = 'too short' then null
            when 0 between last_gap_lower and last_gap_upper then 'is now level, within chance.'
            when status = 'before the series began'
                then printf('is ahead in each table, from %g to %g.', first_year, last_year)
            when status = 'crossed' then printf('has been ahead since %g.', crossover_year)
            when status = 'crossed and fell back' then 'drew ahead, and fell behind again.'
            else 'is still behind' || coalesce(
                printf(', and at the recent pace will catch up in %.0f', extrapolated_year), ''
            ) || '.'
        end, note) as summary,
        nullif(last_year, first_year) as told_at
    from {{ crossover_years }}
),

spreads as (
    select * from {{ convergence }}
    where dimension = 'all'
    qualify end_year = max(end_year) over (partition by source, sex, residence)
)

select
    {{ people }},
    'decomposition' as chart,
    printf('from %g to %g', start_year, end_year) as variant,
    end_year - start_year + end_year / 1e4 as recency,
    {{ bar_by_age() }},
    printf('In all, %+.1f years.', e0_change) as summary,
    {{ passed_caveat() }}
from {{ decompositions }}
where dimension = 'all' and method = 'arriaga'

union all by name

select
    {{ bundled("'best_estimates'") }} as source,
    area,
    sex,
    residence,
    'cost' as chart,
    'against ' || other_area || ', ' || period as variant,
    {{ bar_by_age() }},
    period,
    credit,
    printf('In all, %+.1f years against %s.', e0_gap, other_area) as summary,
    {{ passed_caveat() }}
from {{ state_gaps }}

union all by name

-- The verdict rests on the whole series, so the last point of several carries its caveat too.
select
    {{ people }},
    'crossover' as chart,
    'Against age ' || pivot_age as series,
    levels.period as label,
    levels.year as x,
    crossovers.gap as value,
    crossovers.gap_lower as value_lower,
    crossovers.gap_upper as value_upper,
    if(levels.basis = 'modelled', 'modelled', 'computed') as basis,
    verdicts.summary,
    nullif(concat_ws(
        ' ', levels.caveat,
        if(levels.year = verdicts.told_at, verdicts.caveat, null)
    ), '') as caveat,
    nullif(concat_ws(
        ',', levels.caveat_codes,
        if(levels.year = verdicts.told_at, verdicts.caveat_codes, null)
    ), '') as caveat_codes,
    nullif(concat_ws(
        ' ', levels.caveat_warnings,
        if(levels.year = verdicts.told_at, verdicts.caveat_warnings, null)
    ), '') as caveat_warnings
from {{ crossovers }} as crossovers
inner join levels using ({{ table_key() }})
inner join verdicts using ({{ population_key() }}, pivot_age)
where dimension = 'all' and crossovers.is_in_steady_series

union all by name

select
    {{ people }},
    'inequality' as chart,
    {{ period_label() }} as variant,
    year_to as recency,
    area as label,
    e0 as x,
    standard_deviation as value,
    {{ passed_caveat() }}
from {{ lifespan_inequality }}
where dimension = 'all'

union all by name

select
    {{ people }},
    'convergence' as chart,
    printf('from %g to %g', spreads.start_year, spreads.end_year) as variant,
    -spreads.start_year as recency,
    if(
        earlier.major_territory != later.major_territory, 'Undivided state at first', null
    ) as series,
    area as label,
    earlier.e0 as x,
    later.e0 - earlier.e0 as value,
    printf(
        'Among %d states, the gap from lowest to highest went from %.1f years to %.1f.',
        spreads.states, spreads.start_spread, spreads.end_spread
    ) as summary,
    {{ passed_caveat('spreads') }}
from levels as earlier
inner join levels as later using ({{ population_key() }})
inner join spreads using (source, sex, residence, dimension, subgroup)
where
    earlier.year = spreads.start_year and later.year = spreads.end_year
    and earlier.is_in_steady_series and later.is_in_steady_series
    and area in (
        select areas.area from {{ areas }} as areas
        where areas.kind != 'country'
    )

{% endmacro %}
