{#- The caveat of SRS's figure for a whole state, where its register gives a far shorter life. The
    register's year must lie between these, which are SQL. -#}
{% macro register_doubt(people, first_year='0', last_year='9999') -%}
    (
        select arg_max(registers.caveat, registers.year)
        from {{ ref('int_register_e0') }} as registers
        where
            registers.area = {{ people }}.area and registers.sex = {{ people }}.sex
            and {{ people }}.residence = 'total' and {{ people }}.dimension = 'all'
            and registers.year between {{ first_year }} and {{ last_year }}
    )
{%- endmacro %}
