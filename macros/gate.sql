{#- The gate's test holds back `dbt build`. This holds back `dbt run`, which skips tests. -#}
{% macro gate_is_open() -%}
    {{- refuse_other_projects_parents() -}}
    (
        select
            case
                when count(*) = 0 then true
                else error('The quality gate found impossible data: ' || min(detail))
            end
        from {{ ref('quality_gate') }}
        where severity = 'error'
    )
{%- endmacro %}


{#- As a package: by default dbt gives our ref('areas') the root project's `areas`, if it has one. -#}
{% macro refuse_other_projects_parents() -%}
    {%- if execute and project_name != 'jeevan' -%}
        {%- for node in graph.nodes.values() if node.package_name == 'jeevan' -%}
            {%- for parent in node.depends_on.nodes if parent.split('.')[1] != 'jeevan' -%}
                {{ exceptions.raise_compiler_error(
                    "Jeevan's " ~ node.name ~ ' would read ' ~ parent ~ ' in place of its own. Set the flag '
                    ~ 'require_ref_searches_node_package_before_root: true in your dbt_project.yml.'
                ) }}
            {%- endfor -%}
        {%- endfor -%}
    {%- endif -%}
{%- endmacro %}


{#- The model that checks a mart's results, or all of them. Each subject has its own, so that none
    waits for another. -#}
{% macro result_gates(mart=none) -%}
    {%- set gates = {
        'best_estimates': 'estimates_gate',
        'forecasts': 'forecasts_gate',
        'district_life_expectancy': 'districts_gate',
        'best_district_estimates': 'districts_gate',
        'life_expectancy_losses': 'pandemic_gate',
        'excess_deaths': 'pandemic_gate',
        'complete_life_tables': 'single_years_gate',
    } -%}
    {{ gates[mart] if mart else gates.values() | unique | join(' ') }}
{%- endmacro %}


{#- The ids, as its measures give them, of the figures that this mart must leave out. -#}
{% macro withheld_from(mart) -%}
    (
        select gate.table_id from {{ in_batch(ref(result_gates(mart))) }} as gate
        where gate.file = 'marts.{{ mart }}' and gate.severity = 'withheld'
    )
{%- endmacro %}
