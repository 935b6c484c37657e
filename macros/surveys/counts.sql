{#- Summed as decimals, so that the result does not depend on the order of the rows. -#}
{% macro exact_sum(value, over='') -%}
    cast(sum(cast({{ value }} as decimal(38, 12))) {{ over }} as double)
{%- endmacro %}


{% macro summed_counts(type=none) -%}
    {%- for count in ['deaths', 'exposure', 'deaths_variance'] -%}
        {{ 'cast(sum(%s) as %s)' % (count, type) if type else 'sum(%s)' % count }} as {{ count }}
        {{- ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{#- Drops the unknown cases and inflates the rest by 100 / (100 - x), x being the percentage unknown.

    rows:        a relation with deaths, exposure and deaths_variance
    keep:        its other columns
    is_unknown:  the condition that marks a row to spread
    within:      the columns that name the rows which share it -#}
{% macro spread(rows, keep, is_unknown, within) %}

select
    {{ keep }},
    deaths * deaths_factor as deaths,
    exposure * exposure_factor as exposure,
    deaths_variance * deaths_factor * deaths_factor as deaths_variance
from (
    select
        *,
        {%- for count in ['deaths', 'exposure'] %}
        {%- set over = 'over (partition by ' ~ within ~ ')' %}
        {%- set known = 'case when not (' ~ is_unknown ~ ') then ' ~ count ~ ' end' %}
        coalesce({{ exact_sum(count, over) }} / nullif({{ exact_sum(known, over) }}, 0), 1)
            as {{ count }}_factor{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ rows }}
) as with_factors
where not ({{ is_unknown }})

{% endmacro %}


{#- Kish's effective size: the unweighted count that would be as precise as the weighted one.
    Scaling both counts by this keeps the rate, and gives the life table's limits their width. -#}
{% macro effective(count) -%}
    {{ count }} * coalesce(nullif(deaths, 0) / nullif(deaths_variance, 0), 1)
{%- endmacro %}


{#- Variances add up, and one that is unknown leaves the sum unknown. -#}
{% macro summed_variance(order) -%}
    case when count(deaths_variance) = count(*) then sum(deaths_variance order by {{ order }}) end
{%- endmacro %}


{#- Released, so users' models may call it. -#}
{% macro unweighted_limits_caveat() -%}
    {{ plain_caveat_text("'unweighted_limits'") }}
{%- endmacro %}
