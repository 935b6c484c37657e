{#- How far a total lies outside the range of its two sexes, or of town and country. 0 if inside,
    and null if it has no pair of parts. `within` is the rest of the key. -#}
{% macro distance_outside_parts(value, within) -%}
    greatest(
        {%- for split, kept in [('sex', 'residence'), ('residence', 'sex')] %}
        {%- set parts = "filter (where " ~ split ~ " != 'total') over (partition by " ~ within ~ ", " ~ kept ~ ")" %}
        case
            when {{ split }} = 'total' and count({{ value }}) {{ parts }} = 2
                then greatest(
                    min({{ value }}) {{ parts }} - {{ value }}, {{ value }} - max({{ value }}) {{ parts }}, 0
                )
        end{{ ',' if not loop.last }}
        {%- endfor %}
    )
{%- endmacro %}


{#- About 110 boys are born to 100 girls in SRS. A life table of both sexes is the two sexes' tables
    in these shares, and so are its e0, its chances of dying from birth and its years lived. -#}
{% macro share_of_births(sex) -%}
    case when {{ sex }} = 'male' then 0.525 else 0.475 end
{%- endmacro %}
