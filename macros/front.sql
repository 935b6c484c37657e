{#- A front table's rows. `rows` have a `measure` and their `codes`, and gain unit, warning and
    caveat_codes. The model's YAML gives the columns and their order. -#}
{% macro front_rows(rows, order_by, has_measure=true) %}
select {{ model.columns | join(', ') if execute else '*' }}
from (
    select *, said.warning, said.codes as caveat_codes
    from (
        {%- if has_measure %}
        select given.*, measures.unit, {{ headlines('given.codes', 'measures.concerns') }} as said
        from {{ rows }} as given
        inner join {{ ref('measure_list') }} as measures using (measure)
        {%- else %}
        select given.*, {{ headlines('given.codes') }} as said from {{ rows }} as given
        {%- endif %}
    )
)
order by {{ order_by }}
{% endmacro %}


{#- Whether a row has the last period of those with its `key`. Of two that end together, the shorter. -#}
{% macro is_latest(key) -%}
    rank() over (partition by {{ key }} order by year_to desc, year_from desc) = 1
{%- endmacro %}


{% macro district_place(district='district', state='state') -%}
    ({{ district }} || coalesce(' (' || {{ state }} || ')', ''))
{%- endmacro %}


{#- The UN's India is a place of its own, since its figures are not SRS's. -#}
{% macro un_place() -%}
    if(country = 'India', 'India (UN)', country)
{%- endmacro %}
