{#- ax depends on the neighbours' rates, and they on their own ax, hence the passes. Each returns
    the given qx exactly, and at ordinary rates cuts the error in ax about twentyfold.

    Many passes plan faster as a recursion. Spark allows no window in one, so a few are nested. -#}
{% macro with_implied_rates(rows, passes) %}

{%- if passes > 3 %}
with recursive estimates as (
    {{ jeevan.first_implied_rates(rows) }}
    union all
    {{ jeevan.next_implied_rates('estimates') }}
    where pass < {{ passes }}
)
{%- else %}
with
{%- for pass in range(passes + 1) %}
{{ 'estimates' if loop.last else 'pass_' ~ pass }} as (
    {{ jeevan.first_implied_rates(rows) if loop.first else jeevan.next_implied_rates('pass_' ~ (pass - 1)) }}
){{ ',' if not loop.last }}
{%- endfor %}
{%- endif %}

select {{ jeevan.closed_group_columns() }}, mx, ax_fall, ax_base, mx_ceiling
from estimates
where pass = {{ passes }}

{% endmacro %}


{#- A constant hazard within each group. -#}
{% macro first_implied_rates(rows) %}
    select
        {{ jeevan.closed_group_columns() }},
        0 as pass,
        case when is_from_qx then -ln(1 - given_qx) / width else mx end as mx,
        cast(null as double) as ax_fall,
        cast(null as double) as ax_base,
        cast(null as double) as mx_ceiling
    from {{ rows }}
{% endmacro %}


{% macro next_implied_rates(estimates) %}
    {%- set ceiling_qx = jeevan.probability_of_dying('mx_ceiling', '(ax_base - ax_fall * mx_ceiling)') %}
    select
        {{ jeevan.closed_group_columns() }},
        pass + 1 as pass,
        case
            when not is_from_qx then mx
            when given_qx > {{ ceiling_qx }}
                then mx_ceiling + ln((1 - {{ ceiling_qx }}) / (1 - given_qx)) / width
            else {{ jeevan.smaller_root(
                'given_qx * ax_fall', 'width - given_qx * (width - ax_base)', 'given_qx'
            ) }}
        end as mx,
        ax_fall,
        ax_base,
        mx_ceiling
    from ({{ jeevan.with_ax_rule(estimates, keep='pass') }}) as ruled
{% endmacro %}
