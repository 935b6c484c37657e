{#- The gate's test holds back `dbt build`. This holds back `dbt run`, which skips tests. -#}
{% macro gate_is_open() -%}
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


{#- The ids, as int_result_measures gives them, of the figures that this mart must leave out. -#}
{% macro withheld_from(mart) -%}
    (select gate.table_id from {{ ref('results_gate') }} as gate where gate.file = 'marts.{{ mart }}')
{%- endmacro %}
