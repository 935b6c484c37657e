{#- The points of the charts of the pandemic and of death registration. -#}
{% macro points_of_deaths(life_expectancy_losses, excess_deaths, death_registration) %}
with

losses as (
    select * from {{ life_expectancy_losses }}
    where dimension = 'all'
),

excess as (
    select
        *,
        {%- for side in ['', '_lower', '_upper'] %}
            100 * excess{{ side }} / (deaths - excess{{ side }}) as value{{ side }},
        {%- endfor %}
        source in {{ bundled_with_role('register') }} as is_registered
    from {{ excess_deaths }}
)

select
    source,
    area,
    sex,
    residence,
    'losses' as chart,
    printf('%g', cast(year as double)) as variant,
    year as recency,
    area as label,
    -e0_loss as x,
    e0_loss as value,
    e0_loss_lower as value_lower,
    e0_loss_upper as value_upper,
    if(e0_loss_lower < 0 and e0_loss_upper > 0, 'Within the noise', null) as series,
    {{ passed_caveat() }}
from losses
where age = 0

union all by name

select
    source,
    area,
    sex,
    residence,
    'losses_by_age' as chart,
    printf('%g', cast(year as double)) as variant,
    year as recency,
    {{ bar_by_age() }},
    'In all, ' || {{ said('e0_loss') }} || ' years'
    || {{ said_limits('e0_loss_lower', 'e0_loss_upper') }} || '.' as summary,
    {{ passed_caveat() }}
from losses

union all by name

select
    source,
    area,
    if(is_registered, 'excess_registered', 'excess_srs') as chart,
    cast(year as varchar) as variant,
    year as recency,
    area as label,
    -value as x,
    value,
    value_lower,
    value_upper,
    if(excess_lower < 0 and excess_upper > 0, 'Within the noise', null) as series,
    area || ': ' || {{ said_roughly('excess') }} || ' deaths (95% limits '
    || {{ said_roughly('excess_lower') }} || ' to ' || {{ said_roughly('excess_upper') }} || ').'
        as summary,
    {{ passed_caveat() }}
from excess

{%- for series, column, basis in [
    ('Against SRS', 'completeness', 'computed'), ('Official, capped at 100', 'official_level', 'official')
] %}

    union all by name

    select
        {{ bundled("'crs'") }} as source,
        area,
        'registration' as chart,
        cast(year as varchar) as variant,
        year as recency,
        '{{ series }}' as series,
        area as label,
        year as x,
        100 * {{ column }} as value,
        '{{ basis }}' as basis,
        {{ passed_caveat() }}
    from {{ death_registration }}
    {{ 'where official_level is not null' if loop.last }}
{%- endfor %}

{% endmacro %}
