{% macro age_label(age, width) -%}
    case
        when {{ width }} is null then {{ age }} || '+'
        when {{ width }} = 1 then cast({{ age }} as varchar)
        else {{ age }} || '-' || ({{ age }} + {{ width }} - 1)
    end
{%- endmacro %}


{% macro is_valid_period(relation) -%}
    ({{ relation }}.year_from <= {{ relation }}.year_to) is true
{%- endmacro %}


{#- One more row of a union for each model with a key under its meta. -#}
{% macro declared_keys() -%}
    {%- for node in (graph.nodes.values() if execute else []) | sort(attribute='name') -%}
        {%- if node.resource_type == 'model' and node.package_name == 'jeevan' and node.config.meta.get('key') %}
union all select '{{ 'main.' if node.config.schema == 'main' and node.fqn[1] == 'front' }}{{ node.alias }}', {{ node.config.meta['key'] | list }}
        {%- endif -%}
    {%- endfor -%}
{%- endmacro %}


{#- One more row of a union for each model of the user's own. -#}
{% macro own_relations() -%}
    {%- for node in (graph.nodes.values() if execute else []) -%}
        {%- if node.resource_type == 'model' and node.fqn[1] == 'own' %}
            union all select '{{ node.schema | replace("'", "''") }}', '{{ node.alias | replace("'", "''") }}'
        {%- endif -%}
    {%- endfor -%}
{%- endmacro %}


{#- What a bundled source is called in this warehouse. An import of the same name keeps it, and no
    import can have the name that takes its place. `bundled_name` in imports/catalogue.py matches this. -#}
{% macro bundled(name) -%}
    if(
        {{ name }} in (select imports.source from {{ ref('stg_imports__files') }} as imports),
        {{ name }} || ' (bundled)',
        {{ name }}
    )
{%- endmacro %}


{#- A repeated row would be counted twice by any average. The key is the model's own, under meta. -#}
{% test has_unique_key(model, key=none) %}
    {%- set nodes = graph.nodes.values() | selectattr('resource_type', 'eq', 'model') if execute else [] -%}
    {%- set node = nodes | selectattr('schema', 'eq', model.schema) | selectattr('alias', 'eq', model.identifier) | first %}
    select {{ (key or (node.config.meta['key'] if node else [])) | join(', ') }}
    {%- if node and node.config.materialized == 'by_source' %}
    from {{ in_batch(model, node.config.meta.get('source_column', 'source')) }}
    {%- else %}
    from {{ model }}
    {%- endif %}
    group by all
    having count(*) > 1
{% endtest %}
