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
        {%- if node.resource_type == 'model' and node.config.meta.get('key') %}
union all select '{{ node.alias }}', {{ node.config.meta['key'] | list }}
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
