{#- Until a mart puts it in words, `caveat` is coded. It has a line for each caveat: a code from
    the seed `caveats`, and then the values for its text, each after a tab. So
    concat_ws(chr(10), ...) joins caveats, on either engine. base/caveats.py matches this.

    The values are SQL, and if one is null there is no caveat. -#}
{% macro caveat(code) -%}
    ('{{ code }}'
    {%- for value in varargs %} || chr(9) || translate(cast({{ value }} as string), chr(9) || chr(10), '  ')
    {%- endfor %})
{%- endmacro %}


{% macro caveat_if(condition, code) -%}
    case when {{ condition }} then {{ jeevan.caveat(code, *varargs) }} end
{%- endmacro %}


{% macro has_caveat(coded, code) -%}
    regexp_matches({{ coded }}, '(?m)^{{ code }}(\t|$)')
{%- endmacro %}


{#- A number as a caveat gives it. -#}
{% macro figure(value, places=1, signed=false) -%}
    printf('%{{ '+' if signed }}.{{ places }}f', cast({{ value }} as double))
{%- endmacro %}
