{#- Our schemas have plain names. dbt takes this from the root project alone, so as a package our
    models follow that project's own rule, like dev_marts. -#}
{% macro default__generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
