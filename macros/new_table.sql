{#- A build starts from an empty database, where a table needs no temporary name and no backup.
    That halves dbt's statements. Other SQL models are left to dbt, which does not let a Python
    model be passed on in that way. -#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set existing, table = load_cached_relation(this), this.incorporate(type='table') %}
    {%- if model.language == 'sql' and (existing is not none or model.fqn[1] == 'own') %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {%- endif %}
    {% do drop_relation_if_exists(existing) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks) }}
    {% call statement('main', language=model.language) -%}
        {{- create_table_as(false, table, compiled_code, model.language) }}
    {%- endcall %}
    {% do create_indexes(table) %}
    {{ run_hooks(post_hooks) }}
    {% do persist_docs(table, model) %}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
