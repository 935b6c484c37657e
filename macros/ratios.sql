{#- Adding 1 per 1,000 to both rates keeps a handful of deaths, at ages where few die, from
    looking like a large change. -#}
{% macro damped_ratio(rate, other_rate) -%}
    ((abs({{ rate }}) + 0.001) / (abs({{ other_rate }}) + 0.001))
{%- endmacro %}


{% macro times_apart(rate, other_rate) -%}
    exp(abs(ln({{ damped_ratio(rate, other_rate) }})))
{%- endmacro %}
