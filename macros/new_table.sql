{#- A build starts from an empty database, where a table needs no temporary name and no backup.
    That halves dbt's statements. Any other case, and a user's own model, is left to dbt. -#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- if load_cached_relation(this) is not none or model.fqn[1] == 'own' %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {%- endif %}
    {%- set table = this.incorporate(type='table') %}
    {% call statement('main', language=model.language) -%}
        {{- create_table_as(false, table, compiled_code, model.language) }}
    {%- endcall %}
    {% do persist_docs(table, model) %}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
