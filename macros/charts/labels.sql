{#- Like 2020-24, or 2021. -#}
{% macro period_label(first='year_from', last='year_to') -%}
    concat_ws('-', {{ first }}, if({{ last }} = {{ first }}, null, right(cast({{ last }} as varchar), 2)))
{%- endmacro %}


{#- A number in a sentence. -#}
{% macro said(value, places=1) -%}
    format('{:,.{{ places }}f}', cast({{ value }} as double) + 0)
{%- endmacro %}


{% macro said_limits(lower, upper, places=1) -%}
    ' (95% limits ' || {{ said(lower, places) }} || ' to ' || {{ said(upper, places) }} || ')'
{%- endmacro %}


{#- A count of deaths, to three figures, which is more than its limits bear. -#}
{% macro said_roughly(value) -%}
    {{ said('round(' ~ value ~ ', 2 - cast(floor(log10(greatest(abs(' ~ value ~ '), 1))) as integer))', 0) }}
{%- endmacro %}


{#- A mart's caveat, for a model that passes it on. -#}
{% macro passed_caveat(relation=none) -%}
    {%- for column in caveat_columns().split() -%}
        {{ relation ~ '.' if relation }}{{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{#- The columns of a bar, for rows by age. -#}
{% macro bar_by_age() -%}
    {{ age_label('age', 'width') }} as label, age as x, contribution as value
{%- endmacro %}
