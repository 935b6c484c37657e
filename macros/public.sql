{#- For other dbt projects. These need no seed, var or Python of ours, and _macros.yml describes them.

    dbt looks a macro's name up in the project of the model that is being built. So these, and
    every macro that they reach, call one another as jeevan.name. -#}
{% macro life_table(relation, by=[], method='greville') %}
{{- jeevan.check_macro_arguments('life_table', method) }}
{%- set by = [by] if by is string else by %}
{%- set read = ['age', 'width', 'sex', 'population'] + jeevan.life_table_measures().split() %}

{%- set rows %}(
    select
        {%- for column in by %} {{ column }},{% endfor %}
        columns(lambda name: lower(name) in {{ read | reject('in', by | map('lower') | list) | list }})
    from {{ relation }}
){% endset %}

{{ jeevan.checked_life_tables(rows, "'" ~ method ~ "'") }}
{% endmacro %}


{% macro decompose(first, second, by=[], method='greville') %}
{{- jeevan.check_macro_arguments('decompose', method) }}
{%- set by = [by] if by is string else by %}

with

first_life_table as materialized ({{ jeevan.life_table(first, by, method) }}),

second_life_table as materialized ({{ jeevan.life_table(second, by, method) }})

select * from ({{ jeevan.decomposed_pair('first_life_table', 'second_life_table', by) }}) as by_age
{% endmacro %}


{% macro check_macro_arguments(name, method) -%}
    {%- if target.type != 'duckdb' -%}
        {{ exceptions.raise_compiler_error('jeevan.' ~ name ~ ' needs DuckDB, and this target is ' ~ target.type) }}
    {%- elif method not in jeevan.life_table_methods() -%}
        {{ exceptions.raise_compiler_error(
            'jeevan.' ~ name ~ ': the method is "' ~ method ~ '". Use one of: ' ~ jeevan.life_table_methods() | join(', ')
        ) }}
    {%- endif -%}
{%- endmacro %}
