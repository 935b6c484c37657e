{#-
    `jeevan build` keeps the rows of the sources that have not changed, and the rest are its batch.
    Plain dbt keeps none. src/jeevan/base/batch.py passes on the plan, in the environment: a var
    would have dbt parse the project again for each batch.
-#}
{% macro planned(item) -%}
    {{ return(fromjson(env_var('JEEVAN_BATCH', '{}')).get(item, []) if execute else []) }}
{%- endmacro %}


{% macro kept_sources() -%}
    {{ return(planned('kept')) }}
{%- endmacro %}


{% macro is_in_batch(column) -%}
    {{ column }} not in (
        {%- for name in kept_sources() %}'{{ name | replace("'", "''") }}'{{ ', ' if not loop.last }}{% endfor -%}
    )
{%- endmacro %}


{#- The batch's rows of a table that has every source's. -#}
{% macro in_batch(relation, column='source') -%}
    {%- if kept_sources() -%}
        (select * from {{ relation }} where {{ is_in_batch(column) }})
    {%- else -%}
        {{ relation }}
    {%- endif -%}
{%- endmacro %}


{#-
    A working table has the batch alone, and would mislead anyone who found it in the warehouse.
    So `jeevan build` holds those in memory. Plain dbt must find them again in its next run.
-#}
{% macro generate_database_name(custom_database_name, node) -%}
    {%- if target.type != 'duckdb' -%}
        {{ return(dbt.generate_database_name(custom_database_name, node)) }}
    {%- elif custom_database_name != 'work' -%}
        {{ custom_database_name or target.database }}
    {%- elif node.config.materialized == 'by_source' or 'branch_national' in node.tags -%}
        {{ target.database }}
    {%- else -%}
        {{ env_var('JEEVAN_WORK_DATABASE', target.database) }}
    {%- endif -%}
{%- endmacro %}
