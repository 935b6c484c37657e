{#- Names match whatever their case, spacing and punctuation, and whether "and" is spelled out. -#}
{% macro name_key(name) -%}
    regexp_replace(replace(lower({{ name }}), '&', 'and'), '[[:space:][:punct:]]', '', 'g')
{%- endmacro %}
