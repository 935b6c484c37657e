{#-
    A build works aside, where a table needs no temporary name and no backup. That halves dbt's
    statements. Users' SQL models, and plain dbt's in a live database, are left to dbt, which does
    not let a Python model be passed on in that way.
-#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set table = this.incorporate(type='table') %}
    {%- set is_live = load_cached_relation(this) is not none and not kept_sources() %}
    {%- if model.language == 'sql' and (is_live or model.fqn[1] == 'own') %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {%- endif %}
    {% do make_way_for(table) %}
    {% call statement('main', language=model.language) -%}
        {{- create_table_as(false, table, compiled_code, model.language) }}
    {%- endcall %}
    {{ return(finish_table(table)) }}
{% endmaterialization %}


{#-
    A table that keeps the rows of the sources outside the batch. It is dbt's incremental model
    without the checks for a change of columns, which take longer than the work: a build that keeps
    anything has the same code as the last.
-#}
{% materialization by_source, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set table = this.incorporate(type='table') %}
    {%- if not kept_sources() %}
        {% do make_way_for(table) %}
        {% call statement('main', language=model.language) -%}
            {#- The end of a branch that is left out has the columns that its YAML declares. -#}
            {%- if model.tags | select('in', planned('left_out')) | list %}
                create table {{ table }} {{ get_table_columns_and_constraints() }}
            {%- else %}
                {{- create_table_as(false, table, compiled_code, model.language) }}
            {%- endif %}
        {%- endcall %}
        {{ return(finish_table(table)) }}
    {%- endif %}

    {%- set result = table.incorporate(path={'database': 'work', 'schema': 'main'}) %}
    {%- if model.language == 'python' %}
        {% call statement('python', language='python', auto_begin=false) -%}
            {{- create_table_as(false, result, compiled_code, 'python') }}
        {%- endcall %}
    {%- endif %}
    {%- set is_wanted = is_in_batch(model.config.meta.get('source_column', 'source')) %}
    {% call statement('main') -%}
        delete from {{ table }} where {{ is_wanted }};
        insert into {{ table }} by name
        select {{ model.columns | join(', ') or '*' }} from (
            {{ compiled_code if model.language == 'sql' else 'from ' ~ result }}
        ) where {{ is_wanted }}
    {%- endcall %}
    {{ return(finish_table(table, is_new=false)) }}
{% endmaterialization %}


{% macro make_way_for(table) %}
    {% do drop_relation_if_exists(load_cached_relation(table)) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks) }}
{% endmacro %}


{% macro finish_table(table, is_new=true) %}
    {%- if is_new %}
        {% do create_indexes(table) %}
        {% do persist_docs(table, model) %}
    {%- endif %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [table]}) }}
{% endmacro %}


{#- dbt asks twice for a table's columns before it describes them. A contract or a CSV has settled those. -#}
{% macro duckdb__persist_docs(relation, model, for_relation, for_columns) %}
    {%- set is_settled = model.resource_type == 'seed' or model.config.contract.enforced %}
    {%- if model.fqn[1] == 'own' or not (is_settled and model.description and config.persist_column_docs()) %}
        {{ return(dbt.default__persist_docs(relation, model, for_relation, for_columns)) }}
    {%- endif %}
    {% call statement('comments') -%}
        {{ alter_relation_comment(relation, model.description) }}
        {%- for name, column in model.columns.items() %}
            comment on column {{ relation }}."{{ name }}" is {{ duckdb_escape_comment(column.description) }};
        {%- endfor %}
    {%- endcall %}
{% endmacro %}
