{#- Whether so many years of e0 are worth a caveat. Less is lost in the rounding of two figures. -#}
{% macro is_infant_gap(years) -%}
    abs({{ years }}) >= 0.2
{%- endmacro %}


{#- The caveat of a change between two periods, each with its infant_years from int_periods. -#}
{% macro infant_break(first_year, first_gap, last_year, last_gap) -%}
    {%- set change = first_gap ~ ' - ' ~ last_gap -%}
    {{ caveat_if(
        is_infant_gap(change), 'infant_break', figure(change, signed=true),
        "printf('%g', " ~ first_year ~ ")", "printf('%g', " ~ last_year ~ ")"
    ) }}
{%- endmacro %}
